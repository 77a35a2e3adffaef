title: 80-20 locality
policy: [opt, lru, fifo, random]
frames: 20
show: curve
workload: 80-20
panels: [map, frames]
notes:
  0:
    - Now 80% of the accesses go to 20% of the pages. Watch the gap between LRU and FIFO.
    - what-if: {policy: lru}
      zoom: 2
      at: 300
      caption: Each dot is an access. The hot pages at the top are used again and again. This is locality.
  10000:
    - what-if: {policy: [lru, fifo]}
      show: curve
      caption: LRU hits 59% and FIFO 54%, because LRU keeps more of the hot pages.
    - what-if: {policy: [lru, fifo], frames: 50}
      show: curve
      caption: With 50 frames, the two hit rates still look close.
    - what-if: {policy: [lru, fifo], frames: 50}
      caption: But LRU has 1,211 faults and FIFO 1,810, which is about 50% more.
    - With locality, the past predicts the future. So LRU beats FIFO and Random.
