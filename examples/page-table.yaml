title: A given page table
policy: fifo
page-size: 16
page-table:
  0: {frame: 5, protection: r-x}
  1: invalid
  3: {block: 60, protection: rw-}
  7: {frame: 4, protection: rw-}
  8: {frame: 64, protection: rw-}
input: 114 17 1w 49 52w
panels: [translation, grid, frames, swap]
notes:
  0: Exams often give a page table, as here. A page has 16 bytes. Watch which entry each address picks.
  1:
    by: event
    caption: Address 114 is 7 x 16 + 2. Page 7 is in frame 4, and 4 x 16 + 2 is physical address 66.
  2: The entry of page 1 is invalid. It has no frame and no block on disk, so this is a segfault.
  3: Page 0 may be read and executed (r-x), but not written. This write is a segfault too.
  4: Page 3 is on disk, in block 60, and no frame is free. Page 0 goes, and page 3 takes frame 5.
  5:
    - The fault changed the table, so page 3 is now a hit, at physical address 84.
    - what-if: {frozen: true}
      caption: Some exams freeze the table, so that it never changes. Then page 3 faults again.
    - Split the address, find its entry, and check it. The result is a hit, a page fault or a segfault.
