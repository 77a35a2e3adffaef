title: Belady's anomaly
policy: fifo
frames: [3, 4]
input: 1 2 3 4 1 2 5 1 2 3 4 5
panels: [policy, grid, page-table, frames, swap]
notes:
  0: One string under FIFO, with 3 frames and with 4. More memory should mean fewer faults.
  6: So far it does. Every page in the small memory is in the large one too.
  7: Now the small memory holds page 1, and the large one has just evicted it.
  8: So the small memory hits where the large one faults. Under a stack policy, such as LRU, the large would hold all that the small does.
  12: "With 3 frames, 9 faults. With 4 frames, 10 faults. Try p and lru: no string can do this to a stack policy."
