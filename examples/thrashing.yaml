title: Thrashing
policy: lru
frames: 30
processes: 8
disk-time: 5us
thrash-window: 40
workload: phases
pages: 60
length: 1500
panels: [lanes, frames]
show: lanes
notes:
  0: Each letter is a process. They share 30 frames and one disk. Watch how seldom they run.
  20:
    by: jump
    caption: A fault blocks its process until the disk has read the page. Dots show this wait.
  46: A process's working set is its recently used pages. Together, the sets no longer fit.
  6000:
    - The processes take pages from each other, and mostly wait for the disk. This is thrashing.
    - So far the CPU ran 18% of the time. For the rest, every process was waiting for the disk.
  12000:
    - what-if: {processes: 3}
      at: 2200
      caption: With only 3 processes, the working sets fit. They run much more, and wait less.
    - what-if: {frames: 90}
      at: 6000
      caption: With more frames, all the working sets fit. So add memory, or run fewer processes.
