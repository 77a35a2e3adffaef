title: Dirty pages
policy: [clock, enhanced-clock]
frames: 3
input: 1w 2 3 4 1 5 1w 6 1
panels: [policy, grid, page-table, frames, swap]
notes:
  0: A dirty victim must be written before its frame is reused, which doubles the cost of the fault. The enhanced clock prefers a clean one.
  4: Clock takes page 1 and writes it out. The enhanced clock passes it by, and takes clean page 2.
  9: Clock goes to the disk 8 times, and the enhanced clock 6. Try Tab and Enter to open the enhanced clock, then 3g and ↓ to follow its hand.
