title: Buffering and clustering
policy: fifo
frames: 6
buffer: 3
cluster: 3
input: 1w 2w 3w 4w 1 5 6 7 8
panels: [free-frames, grid, frames, swap]
show: free-frames
notes:
  0: A page buffer keeps recent victims in memory for a while. Watch its two lists.
  4: Page 1 goes to the buffer. It is dirty (changed), so it waits on the modified list.
  5:
    by: event
    caption: Page 1 was still in its frame, so no disk read was needed. This is a soft fault.
  7: The buffer is now full. Pages 2, 3 and 4 wait on the modified list, and none is written yet.
  8:
    - event: page-out
      caption: The buffer has one page too many. Its oldest, page 2, must be written before it leaves.
    - by: event
      caption: The same write saved pages 3 and 4. This is clustering. They now wait on the free list.
  9:
    - Page 8 takes the oldest frame on the free list. Its page was clean, so nothing is written.
    - what-if: {cluster: 1}
      caption: Without clustering, page 4 is still dirty. Each such page needs a write of its own.
    - A buffer makes a wrong eviction cheap to undo, and lets one write save several pages.
