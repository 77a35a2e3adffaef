title: Why tables have levels
policy: lru
frames: 8
arch: x86-32
input: 0x400000 0x401010 0x10000000 0x10001008 0xbffffff0
panels: [translation, grid]
notes:
  0: A flat table for 32-bit addresses has a million entries, and takes 4 MiB. With two levels we start with a directory of 4 KiB.
  1: The program's code needs the first table, which is made now. Its 1,024 entries cover 4 MiB of addresses.
  2: The next page has the same first index, so it needs no new table.
  3: The heap is far away, and gets a table of its own. The directory's entries in between stay empty.
  5: With the stack, the 4 tables take 16 KiB. The price is a second read in each walk. Try it with --levels 1, which takes 4 MiB.
