title: The TLB and locality
policy: lru
frames: 4
tlb: 2
workload: array
length: 16
page-size: 16
panels: [translation, grid, loop]
notes:
  0: Reading the page table doubles the cost of an access, so a TLB keeps recent entries. We walk an array, four integers a page.
  1: The first access to a page misses in the TLB. It reads the page table, and leaves a copy of the entry in the TLB.
  2: The next integer is in the same page. The TLB gives the frame, and the page table is not read.
  4: "Three hits in a row, though no address was used twice: this is spatial locality."
  9: The TLB has only two entries, so that of page 0x0 makes way.
  16: The TLB hit 75% of the time. Try it with --page-size 64, which makes that 94%.
