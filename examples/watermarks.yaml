title: Watermarks and the page daemon
policy: fifo
frames: 6
low-watermark: 1
high-watermark: 3
input: 1..9
panels: [free-frames, grid, frames, swap]
show: free-frames
notes:
  0: The page daemon is a background task that frees frames. Watch the number of free frames.
  5: The daemon sleeps until the number of free frames is below the low watermark, here 1.
  6:
    - event: daemon
      caption: Page 6 took the last free frame. Zero is below the low watermark, so the daemon wakes.
    - by: event
      caption: The daemon evicted pages until 3 frames were free. That is the high watermark.
  7: This fault finds a free frame, so it does not wait for an eviction.
  9:
    - The daemon runs again. Each time, it frees several frames at once.
    - what-if: {low-watermark: 2}
      at: 5
      caption: With a low watermark of 2, the daemon wakes earlier, before memory is full.
    - what-if: {high-watermark: 5}
      at: 6
      caption: With a high watermark of 5, it frees too much. Only one page stays in memory.
    - The daemon keeps a few frames free, so that a fault need not wait for an eviction.
