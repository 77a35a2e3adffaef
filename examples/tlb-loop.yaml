title: A loop too large for the TLB
policy: lru
frames: 5
tlb: 4
input: 0..4 0..4 0..4 0..4
panels: [grid, tlb, page-table, frames]
notes:
  0: A loop goes over 5 pages. Memory holds them all, but the TLB has only 4 entries. Watch the TLB.
  5: The TLB is full. By LRU, page 4 replaces the entry of page 0, just before that is needed.
  6: Page 0 is in memory, so this is a TLB miss but no page fault. Its entry replaces that of page 1.
  7: Page 1 misses in turn. LRU always replaces the entry that the loop needs next.
  20:
    - The TLB has 0 hits in 20 accesses, although it is only one entry too small.
    - what-if: {tlb-policy: random}
      show: grid
      caption: Now the TLB replaces entries at random. By luck it keeps some that are needed, so it has hits.
    - what-if: {tlb: 5}
      show: grid
      caption: With one more entry, LRU hits after the first round. It does well only if the loop fits the TLB.
