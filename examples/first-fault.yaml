title: A first page fault
policy: fifo
frames: 3
input: 1 2 1 3w 4 2 1 5
panels: [grid, page-table, frames, swap]
notes:
  0:
    - show: grid
      caption: The top row lists the pages that a program will access. Memory has 3 frames, and each holds one page.
    - show: page-table
      caption: Watch the page table. A present bit of 0 means that the page is on disk, in the swap area.
  1:
    - event: fault
      show: page-table
      caption: Page 1 is not present, so the hardware stops the program. This is a page fault.
    - by: event
      show: page-table
      caption: The operating system read the page into a free frame, set its present bit and ran the access again.
  3:
    show: page-table
    caption: This time page 1 is present. This is a hit, and it needs neither the disk nor the operating system.
  4: This access writes to page 3, which sets its dirty bit. A dirty page differs from its copy on disk.
  5: No frame is free, so a victim is evicted. Page 1 goes. It is clean (not dirty), so it is not written.
  8:
    - by: event
      caption: Page 3 goes. It is dirty, so it was written to disk before page 5 could take its frame.
    - show: grid
      caption: That makes 6 faults (F). Each one read the disk, and a dirty victim also cost a write.
