title: Address translation
policy: lru
frames: 3
page-size: 4k
input: 0x5010 0x1a20 0x5ff0 0x2004w 0x1a24 0x3100 0x5014
panels: [translation, grid, frames, swap]
notes:
  0: A page of 4 KiB takes 12 bits of offset, which are the last three hex digits. The bits before them are the page.
  1: "The table turns page 0x5 into frame 0. The offset comes down unchanged: physical address 0x10."
  3: Another address in the same page uses the same entry. Only the offset differs.
  6: Page 0x5 goes, so its entry holds a block on disk in place of a frame.
  7: "Page 0x5 is back, in another frame: physical address 0x2014. The program cannot tell. Try it again with --page-size 8k."
