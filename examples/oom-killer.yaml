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
notes:
  0: The same three processes as under admission control, with a blunter cure.
  7: "Thrashing begins, and A is killed on the spot: no process holds more pages. The other two now fit."
  63: There were only 10 faults, but 27 accesses of A never ran. Try pagestep 1w 2w 3w 4w 5w 6w --anonymous --swap 2, where swap runs out.
