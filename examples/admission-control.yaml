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
notes:
  0: Three processes each loop over 3 pages, in 6 frames. Two would fit. Left alone they thrash, with 90 faults in 90 accesses.
  7: The working sets outgrow memory while the CPU mostly waits for the disk. That is thrashing.
  9: So A is swapped out whole, and its lane shows it suspended. Running fewer processes gets more done.
  58: B has ended, so the working set of A fits again, and it is let back in.
  90: All three finish, with 14 faults and the CPU busy 63% of the time. Try it with --on-thrash none, where that is 20%.
