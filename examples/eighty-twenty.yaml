title: 80-20 locality
policy: [opt, lru, fifo, random]
frames: 20
show: curve
workload: 80-20
keys: wait:6 30] wait:3 30[ G wait:2
panels: [map, frames]
notes:
  0: Now 80% of the accesses go to 20% of the pages. In 20 frames LRU hits 59% and FIFO 54%, as LRU holds on to the hot ones. Press G for the end.
  10000: "A small gap in hit rate can be a large one in faults. Try v, then 30] for 50 frames, where LRU has 1,211 faults and FIFO 1,810: about 50% more."
