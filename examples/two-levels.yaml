title: A two-level walk
page-size: 32
index-bits: 5,5
physical-bits: 12
frozen: true
valid: 0x308,0x309,0x322
table-frames: root=108 24=33 25=4
page-table:
  0x308: 53
  0x309: {block: 2}
  0x322: 70
input: 0x611c 0x6445 0x6120 0x1000 0x6101
panels: [translation, grid]
notes:
  0: This page table has two levels. The first index picks an entry of the directory, and the second an entry of a table.
  1: "Entry 24 of the directory leads to the table in frame 33. Its entry 8 gives frame 53: physical address 0x6bc."
  2: Another first index leads to another table, the one in frame 4.
  3: Both entries are read, but the second has a block in place of a frame. That is a page fault.
  4: Entry 4 of the directory is invalid, so the walk ends after one read. The 32 pages under that entry need no table.
  5: Each hit takes three trips to memory, two of them for the walk. Try the up and down keys, to follow it read by read.
