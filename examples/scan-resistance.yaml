title: ARC and scan resistance
policy: [lru, arc]
frames: 4
input: 1 2 1 2 10 11 12 13 14 1 2
panels: [policy, grid, page-table, frames, swap]
notes:
  0: Pages 1 and 2 are hot. Then a scan reads pages 10 to 14, once each, as a backup would.
  4: ARC keeps pages that were used again in a list of their own, T2. New pages enter T1.
  8: LRU has let the scan push out both hot pages. Under ARC the scan only evicts itself, and B1 remembers the pages that left T1.
  11: LRU has 9 faults and ARC 7. Try pagestep compare -w scan -p lru,arc,2q,lirs,s3-fifo for the same on a large scale.
