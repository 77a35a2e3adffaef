title: Page faults and segfaults
policy: lru
frames: 3
valid: 0..3
read-only: 0
input: 0 1 2w 0w 7 2 0
panels: [grid, page-table, frames, swap]
notes:
  0:
    show: page-table
    caption: The program owns the pages below 4. Page 0 is read-only (r-). Watch which accesses are refused.
  1:
    show: page-table
    caption: "A page fault is not an error. Page 0 is valid: the program owns it. It was only on disk."
  4:
    show: page-table
    caption: A write to the read-only page 0 is refused. This error is a segmentation fault, or segfault.
  5:
    show: page-table
    caption: The program does not own page 7, so this is a segfault too. A real system would end the program.
  7:
    - show: grid
      caption: That makes 3 faults and 2 segfaults. What would an access to page 3 do, and one to page 4?
    - what-if: {input: 0 1 2w 0w 7 2 0 3 4}
      at: 8
      show: page-table
      caption: Page 3 is valid, but it was on disk. That is a page fault, and the system loads the page.
    - what-if: {input: 0 1 2w 0w 7 2 0 3 4}
      show: page-table
      caption: Page 4 is invalid. A page fault only delays an access, but a segfault refuses it.
