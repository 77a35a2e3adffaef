title: Access time with a TLB
policy: lru
page-size: 256
tlb: 2
tlb-time: 10ns
page-table: 1=6 2=3
input: 0x100 0x104 0x108 0x10c 0x110 0x200 0x204 0x208 0x20c 0x210
panels: [translation, time]
notes:
  0: Both pages are in memory, so nothing faults. Watch how the TLB changes the time of an access.
  1:
    show: time
    caption: A miss pays for the TLB, the page table and the data in memory. Together they take 210 ns.
  2: A hit skips the page table, so it takes only 110 ns.
  5:
    show: time
    caption: Each hit brings the average down. The time per access is now 130 ns.
  6:
    show: time
    caption: A new page misses in the TLB, and the average goes up again.
  10:
    - show: time
      caption: With 8 hits in 10, the average is 0.8 x 110 + 0.2 x 210 = 130 ns. This is the effective access time.
    # A run with no TLB shows the time of translation only if its page table has a given size.
    - what-if: {tlb: 0, levels: 1, virtual-bits: 12}
      show: time
      caption: With no TLB, every access reads the page table and takes 200 ns.
    - A page table doubles the time of an access. A TLB that usually hits wins most of that back.
