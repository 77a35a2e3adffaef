title: A matrix by columns
policy: lru
frames: 16
file: matrix-columns.lackey.zst
keys: wait:4 50% n n n G
panels: [map]
notes:
  0: The same program with its two loops swapped. Each element is now in another page, and 16 frames cannot hold a column. Press 50%, then n.
  319725: That makes 32,915 faults, against 211 by rows. Try v for the curve, and find how many frames end the trouble.
