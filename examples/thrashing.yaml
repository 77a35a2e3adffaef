title: Thrashing
policy: lru
frames: 30
processes: 8
disk-time: 5us
thrash-window: 40
workload: phases
pages: 60
length: 1500
keys: wait:4 20g 46g 25% 50% G
panels: [lanes, frames]
notes:
  0: Each lane is a process that needs 6 pages at a time, and all eight share 30 frames. A fault blocks its process, and one disk serves them all. Type 46g.
  46: Thrashing begins at access 46. The working sets no longer fit, so each fault evicts a page that another process will soon want. Press G.
  12000: The CPU ran 20% of the time; with 3 processes it runs 80%. Try pagestep compare thrashing --processes 1..12, then add --on-thrash suspend.
