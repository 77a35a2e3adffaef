title: The TLB and locality
policy: lru
frames: 4
tlb: 2
workload: array
length: 16
page-size: 16
panels: [translation, grid, loop]
notes:
  0:
    - The TLB (translation lookaside buffer) is a small, fast store of recently used page table entries.
    - show: loop
      caption: This program reads an array in order, with four integers in each page. Watch the TLB.
  1:
    by: event
    caption: The TLB was empty, so this is a TLB miss. The page table is read, and the TLB keeps the entry.
  2: The next integer is in the same page. This TLB hit gives the frame without reading the page table.
  4: Three hits follow one miss, because the addresses are close together. This is spatial locality.
  9:
    show: tlb
    caption: The TLB has only two entries, so the entry of page 0x2 replaces that of page 0x0.
  16:
    - The TLB hit 12 of 16 times. It missed only on the first access to each page.
    - what-if: {page-size: 64}
      show: tlb
      caption: With pages of 64 bytes, the array fits in one page. The TLB now hits 15 of 16 times.
    - With locality, even a small TLB saves most reads of the page table. Larger pages save more.
