title: A first page fault
policy: fifo
frames: 3
input: 1 2 1 3w 4 2 1 5
panels: [grid, page-table, frames, swap]
notes:
  0: Every page starts on disk, in swap, with its present bit clear. Press → for an access, or ↓ to go event by event.
  1: Page 1 was not present, so the access trapped. The system found a frame, read the page in, set the bit and retried.
  3: This time the present bit is set. A hit needs neither the disk nor the operating system.
  4: A write sets the dirty bit. Page 3 now differs from the copy that was just read from swap.
  5: "No frame is free, so page 1 goes. It is clean, and its copy in swap is good: nothing is written."
  8: Page 3 goes, and being dirty it is written out first. That makes 6 faults. Try ↑ to undo this one, event by event.
