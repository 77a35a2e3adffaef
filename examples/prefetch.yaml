title: Reading ahead
policy: lru
frames: 4
prefetch: 2
input: 0 1 2 3 4 5 20 30
panels: [grid, frames, swap]
notes:
  0: Programs often use pages in order, so a fault may read the next pages too. Watch the frames.
  1:
    by: event
    caption: One disk read brought in page 0, and also pages 1 and 2. This is prefetching, or reading ahead.
  2: Page 1 hits, though this is its first access.
  6:
    show: grid
    caption: So far the pages came in order, and there were only 2 faults.
  7: Now the program jumps. Pages 21 and 22 push others out, and will never be used.
  8:
    - show: grid
      caption: That makes 4 faults. Reading ahead helped only while the pages came in order.
    - what-if: {prefetch: 0}
      show: grid
      caption: Demand paging reads a page only when it is needed. It has 8 faults.
    - what-if: {input: 30 20 5 4 3 2 1 0}
      show: grid
      caption: Run backwards, the string has 8 faults. Prefetching helps only when its guess is right.
