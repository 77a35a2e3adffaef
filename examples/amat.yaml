title: Access time on disk and SSD
policy: lru
frames: 3
input: 1^10 2^10
panels: [time, grid, frames, swap]
notes:
  0: Memory answers in 100 ns and the disk in 10 ms. The average memory access time, AMAT, weighs one against the other.
  10: A hit rate of 90% sounds good. But AMAT is 1 ms, ten thousand times that of memory alone.
  20: "Nearly all the time went to the disk. Try it with --disk-time 100us, an SSD: AMAT falls to 10.1 us, which is still a hundred times memory."
