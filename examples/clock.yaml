title: Clock, LRU on the cheap
policy: clock
frames: 3
input: 2 3 2 1 5 2 4 5 3 2 5 2
panels: [policy, grid, page-table, frames, swap]
notes:
  0: True LRU needs work on every access. Clock needs only the use bit, which the hardware sets, and a hand that goes round the frames.
  4: Memory is full, and every use bit is set. The next fault needs a victim, so watch the hand.
  5:
    by: event
    caption: "Every use bit was set, so the hand cleared them all and came back: page 2 goes, as under FIFO."
  6: The bit under the hand was still clear, so page 3 goes at once.
  10: A hit sets the use bit again. That buys page 2 one more turn of the hand.
  11:
    by: event
    caption: The hand spares page 2, and page 4 goes. This is the second chance.
  12:
    - That makes 8 faults, between LRU at 7 and FIFO at 9.
    - what-if: {policy: [lru, clock, fifo]}
      caption: Here are all three. Clock comes near LRU, and a hit costs it only one bit.
    - what-if: {use-bit-on-load: 0}
      caption: Some courses load a page with its use bit clear. The same string then has 6 faults, so check which rule yours uses.
