title: LFU and its opposites
policy: lfu
frames: 3
input: 1 1 1 1 2 3 2 3 4 2 3 4 2 3 4
panels: [policy, grid, frames, swap]
notes:
  0: LFU means least frequently used. It evicts the page with the lowest count. Watch the counts.
  4: Each access adds 1 to the count. Page 1 now has 4, but the program never uses it again.
  9: Page 2 goes, though it is still in use. Page 1 stays because of its old, high count.
  10: Page 2 is needed at once, and page 4 goes. A new page has a count of 1, so it leaves first.
  15:
    - That makes 8 faults. Page 1 kept its frame to the end, though it was not used again.
    - what-if: {policy: mfu}
      at: 9
      caption: MFU is the opposite. It evicts the most frequently used page, so here page 1 goes.
    - what-if: {policy: [lfu, mfu, mru]}
      caption: MFU has 4 faults. MRU, which evicts the most recently used page, has 7.
    - what-if: {policy: [lfu, lru]}
      caption: LRU has 4 faults too, as it forgets old accesses. LFU trusts old counts for too long.
