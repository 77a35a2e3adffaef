title: No locality
policy: [opt, lru, fifo, random]
frames: 20
show: curve
workload: uniform
panels: [map, frames]
notes:
  0:
    - Each curve is a policy's hit rate as memory grows. Watch which curves lie together.
    - what-if: {policy: lru}
      zoom: 3
      at: 100
      caption: Each dot is an access to a random page. Recent pages are no more likely. There is no locality.
  10000:
    - what-if: {policy: [lru, fifo]}
      show: curve
      caption: 20 frames hold a fifth of the pages, so LRU and FIFO hit 20%.
    - what-if: {policy: [lru, fifo], frames: 50}
      show: curve
      caption: 50 frames hold half of the pages, so both hit 50%.
    - show: curve
      caption: Only OPT does better, with 52%, because it knows the future.
    - Without locality, LRU and FIFO are no better than Random. Only more memory helps.
