title: A matrix by columns
policy: lru
frames: 16
file: matrix-columns.pagestep
keys: wait:4 50% 5x wait:3 n n n 5X G
panels: [map]
notes:
  0: The same program with its loops swapped. Each element is now in another page, so the staircase is a solid block. Type 50%, then zoom in with x.
  319725: A column does not fit in 16 frames. That makes 32,915 faults, against 211 by rows. Try v for the curve, and find how many frames end the trouble.
