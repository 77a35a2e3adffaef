title: ARC and scan resistance
policy: [lru, arc]
frames: 4
input: 1 2 1 2 10 11 12 13 14 1 2
panels: [policy, grid, page-table, frames, swap]
notes:
  0: Watch pages 1 and 2, which are used often. A scan will read other pages, once each.
  2: ARC is the adaptive replacement cache. It puts each new page in a list called T1.
  4: A page that is used again moves to a second list, T2. LRU has only one list.
  7: The scan has filled memory. LRU evicts page 1. ARC evicts page 10, from T1.
  8:
    run: 2
    panels: [policy, grid]
    show: policy
    caption: ARC also remembers which pages left T1, in the list B1. These pages have no frame.
  11:
    - Pages 1 and 2 are needed again, and only ARC kept them. LRU has 9 faults and ARC 7.
    - what-if: {workload: scan, policy: [lru, arc], frames: 20}
      caption: ARC also wins on a long run with many scans. Pages used once do not push out the others.
