title: Conflict misses
policy: lru
frames: 4
tlb: 4
tlb-ways: 1
input: 0 4 0 4 0 4 1 2 1 2
panels: [grid, tlb, page-table, frames]
notes:
  0:
    - This TLB is split into 4 sets of one entry each. Such a TLB is called direct-mapped.
    - A page may use only one set, which is its page number modulo 4. Watch set 0.
  2: Pages 0 and 4 both belong to set 0. Page 4 replaces page 0, although three sets are empty.
  3: "So page 0 misses again. This is a conflict miss: the TLB has room, but not in this set."
  6: The two pages keep replacing each other. After 6 accesses, the TLB has no hit.
  10:
    - Pages 1 and 2 have their own sets, so they hit the second time. The TLB has 2 hits in all.
    - what-if: {tlb-ways: 2}
      at: 3
      caption: Now each set has two entries, called ways. Pages 0 and 4 both fit, so the third access hits.
    - what-if: {tlb-ways: 2}
      by: jump
      show: grid
      caption: Now only the first access to a page misses. With the same entries, more ways mean fewer conflicts.
