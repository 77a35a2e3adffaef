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
  0: This page table has two levels, a directory and small tables. Reading them in turn is called a walk.
  1:
    - event: table-read
      caption: The first index, 24, picks an entry of the directory. It leads to the table in frame 33.
    - by: event
      caption: The second index, 8, picks frame 53 in that table. With the offset, that is physical address 0x6bc.
  2: Another first index, 25, leads to another table, the one in frame 4.
  3: Both entries are read, but the second names a block on disk, not a frame. That is a page fault.
  4: Entry 4 of the directory is invalid, so the walk ends after one read. Its pages need no table.
  5:
    - A hit reads the directory, then a table, then the data. That is three reads of memory.
    - Two levels need no tables for large unused areas. The price is one more read in each walk.
