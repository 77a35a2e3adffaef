title: LRU's worst case
policy: [opt, lru, fifo, random]
frames: 49
show: curve
workload: loop
pages: 50
panels: [map, frames]
notes:
  0: A program loops over one page more than its 49 frames hold. Watch the curves of LRU and FIFO.
  50:
    what-if: {policy: lru}
    panels: [policy, frames]
    caption: The last page of the loop does not fit. LRU evicts page 0, which is needed next.
  51:
    what-if: {policy: lru}
    panels: [policy, frames]
    caption: Page 0 comes back and pushes out page 1, which is needed next. So every access faults.
  10000:
    - what-if: {policy: [lru, random]}
      show: curve
      caption: LRU hits 0%. Random hits 95%, as it seldom evicts the next page.
    - what-if: {frames: 50}
      caption: With one more frame, the loop fits. Each page faults only once, under any policy.
    - what-if: {policy: [lru, mru, opt]}
      caption: MRU evicts the most recently used page. On this loop it is as good as OPT.
    - A loop a little larger than memory is the worst case for LRU and FIFO.
