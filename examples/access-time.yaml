title: Access time with a TLB
policy: lru
page-size: 256
tlb: 2
tlb-time: 10ns
page-table: 1=6 2=3
input: 0x100 0x104 0x108 0x10c 0x110 0x200 0x204 0x208 0x20c 0x210
panels: [translation, time]
notes:
  0: Both pages are in memory, so nothing faults. A look in the TLB takes 10 ns, and a trip to memory 100 ns.
  1: "A miss pays for the TLB, the page table and the data: 210 ns."
  2: "A hit skips the page table: 110 ns."
  6: A new page misses again, and the time per access goes up.
  10: "With 80% hits, an access takes 0.8 x 110 + 0.2 x 210 = 130 ns. Try it with --tlb 0, which takes 200 ns."
