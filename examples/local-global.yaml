title: Local and global replacement
policy: lru
frames: 4
input: A:1 A:2 B:1 B:2 B:3 B:4 A:1 A:2 B:5 B:6 B:7 A:1 A:2
panels: [processes, grid, frames, swap]
notes:
  0: Process A needs only two pages, and B never uses a page twice. Under global replacement any frame is fair game.
  5: "B takes a frame from A: page A:1 goes. It does B no good."
  7: A faults for what B did. Its speed depends on its neighbor's habits.
  13: A has 6 faults. Try it with --scope local, where each keeps to its own frames and A has 2.
