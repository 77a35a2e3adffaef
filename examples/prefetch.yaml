title: Reading ahead
policy: lru
frames: 4
prefetch: 2
input: 0 1 2 3 4 5 20 30
panels: [grid, page-table, frames, swap]
notes:
  0: A program that reads one page often reads the next. Here each fault brings in the 2 pages after it too, in the same read.
  2: Page 1 hits, though this is its first access.
  7: Now the program jumps about, and the pages read ahead only push others out.
  8: Of 8 pages read ahead, 4 were used. There were 4 faults, where demand paging has 8. Try i, and a string that runs backwards.
