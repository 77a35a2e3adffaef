title: The out-of-memory killer
policy: lru
frames: 6
processes: 3
quantum: 3
disk-time: 1us
thrash-window: 6
on-thrash: kill
workload: loop
pages: 3
length: 30
panels: [lanes, frames, swap]
show: lanes
notes:
  0: Three processes need 3 pages each, in 6 frames. Watch what happens to process A.
  6: Memory is full, and each process still needs one more page.
  7: Thrashing begins. The out-of-memory killer ends a process with the most pages, here A.
  40: B and C now fit in memory, and run with no more faults.
  63:
    - There were only 10 faults, but A never finished. Its work is lost.
    - what-if: {on-thrash: suspend}
      caption: If A is only suspended, there are 14 faults, but all three finish.
    - what-if: {input: 1w 2w 3w 4w 5w 6w, processes: null, frames: 3, anonymous: true, swap: 2}
      at: 5
      show: swap
      panels: [grid, frames, swap]
      caption: Here one process has filled both memory and swap. No page has anywhere to go.
    - what-if: {input: 1w 2w 3w 4w 5w 6w, processes: null, frames: 3, anonymous: true, swap: 2}
      show: swap
      panels: [grid, frames, swap]
      caption: It needs one more page, so it is killed. Killing frees memory when nothing else can.
