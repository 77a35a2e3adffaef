title: Locked frames
policy: fifo
frames: 3
lock: 0
input: 0 1 2 3 4 0 1
panels: [policy, grid, page-table, frames, swap]
notes:
  0: "Some pages must stay: the fault handler itself, or a buffer that a device is filling. Here page 0 is locked."
  4: Page 0 is the oldest, but it may not leave. Page 1 goes in its place.
  6: So page 0 hits. The price is that the other pages have one frame fewer.
  7: That makes 6 faults, and 7 with no lock. Try it with --lock 0,1,2, and read why that is refused.
