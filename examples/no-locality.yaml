title: No locality
policy: [opt, lru, fifo, random]
frames: 20
show: curve
workload: uniform
keys: wait:6 30] wait:3 30[ G wait:2
panels: [map, frames]
notes:
  0: Each of 100 pages is equally likely, so the past tells nothing. LRU, FIFO and Random all hit 20% in 20 frames. Press G for the end.
  10000: Only OPT does better, with 52%, by seeing the future. Try pagestep eighty-twenty, where some pages matter more than others.
