title: Why tables have levels
policy: lru
frames: 8
arch: x86-32
input: 0x400000 0x401010 0x10000000 0x10001008 0xbffffff0
panels: [translation, grid]
notes:
  0:
    - what-if: {levels: 1}
      caption: A flat page table has an entry for every page, even those not drawn here. It takes 4 MiB.
    - With two levels, we start with only a directory of 4 KiB. Watch when a new table is made.
  1:
    by: event
    caption: The program's code is at the first address. Its entry in the directory was empty, so a table is made.
  2: The next page has the same first index, so it needs no new table.
  3: The heap, the program's data, is far from the code. It gets a table of its own.
  5:
    - The stack gets one too. With the directory, the 4 tables take 16 KiB.
    - what-if: {levels: 1}
      caption: The flat table takes 4 MiB for the same pages, but each walk reads only one entry.
    - Two levels read two entries in each walk. Levels save much memory, and cost some time.
