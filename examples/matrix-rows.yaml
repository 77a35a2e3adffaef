title: A matrix by rows
policy: lru
frames: 16
file: matrix-rows.lackey.zst
keys: wait:4 50% 5l G
panels: [map]
notes:
  0: This is every access of examples/matrix.c, traced by Valgrind. It adds up 64 rows of a page each, one row after another. Press 50% or G.
  284269: "Each page is finished with before the next is touched: 211 faults in all. Try pagestep matrix-columns, which makes the same sum."
