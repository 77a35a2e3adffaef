title: Local and global replacement
policy: lru
frames: 4
input: A:1 A:2 B:1 B:2 B:3 B:4 A:1 A:2 B:5 B:6 B:7 A:1 A:2
panels: [processes, grid, frames]
notes:
  0: Process A uses only two pages. B never uses a page twice. Watch the frames that each holds.
  5: Global replacement may take a frame from any process. B needs one, and page A:1 goes.
  7: A needs page A:1 again. It faults only because B took its frame.
  13:
    - show: processes
      caption: A has 6 faults, though its two pages would fit in half of memory.
    - what-if: {scope: local}
      at: 5
      caption: Under local replacement, each process has its own frames. B must evict one of its own pages.
    - what-if: {scope: local}
      show: processes
      caption: Now A has 2 faults, and B still has 7. Local replacement protects A from B.
