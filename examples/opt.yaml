title: OPT, the best that can be done
policy: opt
frames: 3
input: 0 1 2 0 1 3 0 3 1 2 1
panels: [policy, grid, page-table, frames, swap]
notes:
  0:
    show: grid
    caption: A policy picks the page to evict. OPT, the optimal one, picks the page that is needed furthest ahead.
  3:
    show: grid
    caption: The first access to a page faults under every policy. Such a fault is called compulsory.
  6:
    show: grid
    caption: The pages in memory are next used at accesses 7, 9 and 10. Page 2 goes, because its use is last.
  8:
    show: grid
    caption: OPT kept page 0, so that access was a hit. Page 3 hits too.
  10:
    show: policy
    caption: Pages 0 and 3 are never used again, so either is a good victim. Here page 3 goes.
  11:
    - show: grid
      caption: That makes 5 faults. No policy can have fewer for these accesses with 3 frames.
    - what-if: {policy: [opt, fifo]}
      caption: FIFO evicts the oldest page, and has 7 faults. It does not need to know the future.
    - what-if: {policy: [opt, fifo]}
      caption: No real system knows the future. We use OPT to measure how good the other policies are.
