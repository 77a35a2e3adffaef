title: A matrix by columns
policy: lru
frames: 16
file: matrix-columns.pagestep
panels: [map, source]
notes:
  0: The same program with its loops swapped. Each element is now in another page, so the staircase is a solid block.
  21160:
    zoom: 6
    caption: Line 16 goes down a column. Its second element is in another page than its first, so it faults again.
  21733:
    zoom: 4
    caption: The second column starts in page 0x4a8 again. But a column has 64 pages, so LRU has evicted that one long ago.
  319725:
    - show: source
      caption: Line 16 faults on all 32,768 elements. That makes 32,915 faults, against 211 by rows.
    - show: curve
      caption: More frames hardly help until a whole column fits, with the page of code. That takes 65 frames.
    - what-if: {frames: 65}
      caption: With 65 frames, line 16 has 64 faults, one for each page. Swapping the loops does the same with no more memory.
