title: A matrix by rows
policy: lru
frames: 16
file: matrix-rows.pagestep
keys: wait:4 50% 5l G
panels: [map]
notes:
  0: The map has every access of examples/matrix.c. The program adds up 64 rows of a page each, one after another, which draws a staircase. Press G.
  284269: "Each page is finished with before the next is touched: 211 faults in all. Try pagestep matrix-columns, which makes the same sum."
