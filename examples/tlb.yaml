title: The TLB and locality
policy: lru
frames: 4
tlb: 2
workload: array
length: 16
page-size: 16
panels: [grid, tlb, page-table, frames]
notes:
  0: The page table would double the cost of each access, so a TLB caches translations. Here we walk an array, four integers a page.
  1: The first access to a page misses in the TLB, and leaves its translation there.
  4: "The neighbors in that page hit. No address was used twice: this is spatial locality."
  16: The TLB hit 75% of the time. Try it with --page-size 64, which makes that 94%.
