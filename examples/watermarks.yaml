title: Watermarks and the page daemon
policy: fifo
frames: 6
low-watermark: 1
high-watermark: 3
input: 1..9
panels: [free-frames, grid, frames, swap]
notes:
  0: A real system does not wait for memory to fill. A daemon wakes when the free frames fall below the low watermark, 1, and evicts up to the high one, 3.
  6: The last free frame is taken, so the daemon wakes and evicts 3 pages in one go.
  7: This fault finds a free frame waiting, and need not evict.
  9: The daemon made all 6 evictions, and no fault waited for one. Try it with --high-watermark 5, to see what eagerness costs in memory.
