title: Conflict misses
policy: lru
frames: 4
tlb: 4
tlb-ways: 1
input: 0 4 0 4 0 4 1 2 1 2
panels: [grid, tlb, page-table, frames]
notes:
  0: "This TLB is direct-mapped: it has 4 sets of one entry each. A page may use only one set, that of its number modulo 4."
  2: Pages 0 and 4 want the same entry, while the other three are empty.
  3: This is a conflict miss. A TLB that could put any page anywhere would have hit.
  10: Of 8 TLB misses, 4 were conflicts. Try it with --tlb-ways 2, which leaves 0.
