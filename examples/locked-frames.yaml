title: Locked frames
policy: fifo
frames: 3
lock: 0
input: 0 1 2 3 4 0 1
panels: [policy, grid, frames, swap]
notes:
  0: A page is locked in memory while a device fills it, for example. Watch locked page 0.
  3: Memory is full. Page 0 is the oldest, so FIFO would evict it next, but it is locked.
  4:
    by: event
    caption: FIFO passes over locked page 0. Page 1 goes in its place.
  6: So page 0 hits. The price is that the other pages have one frame fewer.
  7:
    - what-if: {lock: null}
      at: 4
      caption: With no lock, FIFO evicts page 0. The run has 7 faults, not 6.
    - what-if: {lock: '0,1'}
      caption: With pages 0 and 1 locked, all other pages must share one frame.
    - A lock keeps a page in memory, but leaves less for the rest. So a system locks few pages.
