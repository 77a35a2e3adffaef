title: Dirty pages
policy: [clock, enhanced-clock]
frames: 3
input: 1w 2 3 4 1 5 1w 6 1
panels: [policy, grid, frames, swap]
notes:
  0: Two clocks run the same string. 1w is a write to page 1. Watch what each does with that page.
  2:
    run: 1
    caption: Page 1 is dirty, which means changed. Its copy on disk is stale. Page 2 is clean.
  4:
    - run: 1
      by: access
      caption: Clock ignores the dirty bit. It must write page 1 to disk before it can read page 4.
    - run: 2
      event: fault
      caption: The enhanced clock looks for a page whose use and dirty bits are both 0. Watch its hand.
    - run: 2
      by: event
      caption: The hand passed dirty page 1 and took page 2, which is clean. Nothing is written.
  9:
    - Clock has 7 faults. The enhanced clock kept page 1, and has 6.
    - run: 2
      caption: Page 1 is still dirty, and never went to disk. Choosing clean victims saves disk writes.
