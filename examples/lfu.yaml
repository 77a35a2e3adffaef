title: LFU and its opposites
policy: lfu
frames: 3
input: 1 1 1 1 2 3 2 3 4 2 3 4 2 3 4
panels: [policy, grid, page-table, frames, swap]
notes:
  0: LFU counts the accesses to each page, and evicts the page with the fewest.
  4: Page 1 builds up a high count. It is never used again.
  9: Page 2 goes, though it is in use. The old count protects page 1.
  10: "Page 4 goes next: a newcomer starts at 1, so it is always the first to leave."
  15: That makes 8 faults. MFU, which evicts the highest count, has 4; MRU, which evicts the latest used, has 7. Try both with p.
