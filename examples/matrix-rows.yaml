title: A matrix by rows
policy: lru
frames: 16
file: matrix-rows.pagestep
panels: [map, source]
notes:
  0: This program adds up 64 rows of a page each, one after another. The map has a dot for every access, and the rows draw a staircase.
  21151:
    show: source
    caption: Line 19 reads the first element of the matrix, and faults. The margin counts each line's faults, so far and in all.
  25253:
    zoom: 2
    caption: The other 511 elements of that row were hits. Line 19 faults again only now, on the first element of the next row.
  284269:
    - Each page is finished with before the next is touched, so line 19 has 64 faults. With the start-up code, that makes 211 faults.
    - what-if: {frames: 2}
      caption: With only 2 frames, line 19 still has 64 faults. It needs one page of code and one of data. The next lesson swaps the loops.
