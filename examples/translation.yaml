title: Address translation
policy: lru
frames: 3
page-size: 4k
input: 0x5010 0x1a20 0x5ff0 0x2004w 0x1a24 0x3100 0x5014
panels: [grid, page-table, frames, swap]
notes:
  0: With pages of 4 KiB, the last three hex digits of an address are its offset. The digits before them are its page.
  1: "Page 0x5 lands in frame 0. The frame takes the place of the page number and the offset stays: physical address 0x10."
  3: Another address in the same page needs no new frame. Only the offset differs.
  6: Page 0x5 goes, and its frame holds another page now.
  7: "Page 0x5 is back, in another frame: physical address 0x2014. The program cannot tell. Try it again with --page-size 8k."
