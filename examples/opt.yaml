title: OPT, the best that can be done
policy: opt
frames: 3
input: 0 1 2 0 1 3 0 3 1 2 1
panels: [policy, grid, page-table, frames, swap]
notes:
  0: OPT evicts the page whose next use is furthest ahead. No real system knows that, so it serves as a yardstick.
  3: The first access to a page faults under any policy. Such faults are called compulsory.
  6: Pages 0 and 1 are needed sooner, so page 2 goes.
  10: "Pages 0 and 3 are never used again. Either would do: page 3 goes."
  11: That makes 5 faults, and no policy has fewer. Try p, and see how near each of the others comes.
