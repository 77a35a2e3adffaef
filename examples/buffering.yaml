title: Buffering and clustering
policy: fifo
frames: 6
buffer: 3
cluster: 3
input: 1w 2w 3w 4w 1 5 6 7 8
panels: [free-frames, grid, frames, swap]
notes:
  0: Three of the 6 frames are kept for recent victims. A victim waits there, on the free list if clean and the modified list if dirty.
  4: Page 1 goes, but only as far as the modified list. It keeps its frame, and is not written yet.
  5: Page 1 is wanted again, and is still there. This soft fault needs no disk.
  8: "The buffer overflows. The oldest dirty page is written, and two more with it: 3 pages in 1 write."
  9: Page 3 leaves the buffer and frame 2 with no write, as the cluster cleaned it. Try it with --cluster 1, which takes 2 writes for 2 pages.
