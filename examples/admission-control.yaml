title: Admission control
policy: lru
frames: 6
processes: 3
quantum: 3
disk-time: 1us
thrash-window: 6
on-thrash: suspend
workload: loop
pages: 3
length: 30
panels: [lanes, frames, swap]
show: lanes
notes:
  0:
    - Three processes need 3 pages each, but there are only 6 frames. Watch process A.
    - what-if: {on-thrash: none}
      at: 60
      caption: If nothing is done, they thrash. Every access faults, and the CPU mostly waits.
  7: This time the system will act. The working sets, or recently used pages, no longer fit.
  9: So A is suspended. It stops running and gives up its frames. This is admission control.
  40: B and C now fit in memory. They take turns on the CPU, and the disk rests.
  58: B has ended, so there is room for A again, and it is let back in.
  90: All three finish, with only 14 faults. Making one wait helps them all.
