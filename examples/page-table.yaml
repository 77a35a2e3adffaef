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
  0: Exams often start from a page table. This one has pages in frames 5, 4 and 64, and page 3 on disk, in block 60.
  1: "Address 114 is 7 x 16 + 2. Page 7 is in frame 4, and 4 x 16 + 2 is physical address 66."
  2: The entry of page 1 is invalid. There is no frame and no block, so there is nothing to fetch.
  3: Page 0 is present, but its protection r-x allows no write.
  4: Page 3 is valid, but on disk, and no frame is free. Page 0 goes, and block 60 is read into its frame.
  5: Now page 3 is a hit, at physical address 84. Try it with --frozen, where the table never changes.
