title: A loop too large for the TLB
policy: lru
frames: 5
tlb: 4
input: 0..4 0..4 0..4 0..4
panels: [grid, tlb, page-table, frames]
notes:
  0: A loop over 5 pages. Memory holds them all, but the TLB has only 4 entries, and replaces them by LRU.
  5: The entry for page 0 is replaced, just before it is needed.
  6: "This is a TLB miss and no page fault: the page table says that page 0 is present. Refilling the entry pushes out the next one needed."
  20: The TLB has 0 hits. Try it with --tlb-policy random, which has 10.
