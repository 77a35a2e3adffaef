title: LRU's worst case
policy: [opt, lru, fifo, random]
frames: 49
show: curve
workload: loop
pages: 50
keys: wait:6 ] wait:3 [ G wait:2
panels: [map, frames]
notes:
  0: A loop over 50 pages, in 49 frames. LRU and FIFO always evict the page that is needed next, and hit 0%. Press ] for a frame more, then [ and G.
  10000: "Random hits 95% in 49 frames, as it has no rule to be caught out by. Try pagestep looping -p mru,opt: the opposite of LRU is optimal here."
