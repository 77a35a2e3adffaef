title: Access time on disk and SSD
policy: lru
frames: 3
input: 1^10 2^10
panels: [time, grid, frames, swap]
notes:
  0:
    show: time
    caption: AMAT is the average memory access time. The disk is slow, so watch what one fault does to it.
  1:
    show: time
    caption: Memory takes 100 ns (nanoseconds). This fault also waits 10 ms (milliseconds) for the disk.
  10:
    show: time
    caption: Nine hits in ten may sound good. But AMAT is 1 ms, ten thousand times that of memory alone.
  20:
    - by: jump
      show: time
      caption: Only 2 of the 20 accesses faulted, but nearly all the time went to the disk.
    - what-if: {disk-time: 100us}
      show: time
      caption: A solid-state drive (SSD) is a hundred times faster. AMAT falls to 10.1 us (microseconds).
    - what-if: {input: 1^5000 2^5000}
      show: time
      caption: Back on the slow disk, a longer run has 2 faults in 10,000 accesses. AMAT is still 2.1 us.
    - what-if: {input: 1^5000 2^5000}
      show: time
      caption: A fault costs so much that it decides the average. Paging is fast only if faults are very rare.
