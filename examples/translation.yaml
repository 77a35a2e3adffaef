title: Address translation
policy: lru
frames: 3
page-size: 4k
input: 0x5010 0x1a20 0x5ff0 0x2004w 0x1a24 0x3100 0x5014
panels: [translation, grid, frames, swap]
notes:
  0:
    - A program uses virtual addresses. Watch how the page table turns each into a physical address in memory.
    - The last 12 bits are the offset, a place in a page of 4 KiB. The bits before them are the page number.
  1:
    by: event
    caption: Page 0x5 gets frame 0. The frame and the unchanged offset make physical address 0x10.
  3: Like the first address, this one is in page 0x5, so it gets the same frame. Only the offset differs.
  6: Memory is full, so page 0x5 goes. The table now sends page 0x3 to frame 0.
  7:
    - Page 0x5 is back in another frame, at physical address 0x2014. The program cannot tell.
    - what-if: {page-size: 8k}
      caption: With pages of 8 KiB, the offset takes 13 bits. The same address is now in page 0x2.
    - Translation replaces the page number with a frame number. The offset never changes.
