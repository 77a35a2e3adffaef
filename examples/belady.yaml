title: Belady's anomaly
policy: fifo
frames: [3, 4]
input: 1 2 3 4 1 2 5 1 2 3 4 5
panels: [policy, grid, page-table, frames, swap]
notes:
  0: FIFO runs the same accesses with 3 frames and with 4. Watch whether more memory means fewer faults.
  6: So far it does. Every page in the small memory is also in the large one.
  7: Now the small memory holds page 1, but the large one has just evicted it.
  8: So the small memory hits on page 1, and the large one faults.
  12:
    - With 3 frames, 9 faults. With 4 frames, 10 faults. This surprise is called Belady's anomaly.
    - show: curve
      caption: These curves show the hit rate for each size of memory. From 3 frames to 4, FIFO falls but OPT rises.
    - what-if: {policy: lru}
      caption: LRU evicts the least recently used page. It has 10 faults with 3 frames, and 8 with 4.
    - what-if: {policy: lru}
      caption: More frames can hurt FIFO, but never LRU. Its large memory always holds what the small one does.
