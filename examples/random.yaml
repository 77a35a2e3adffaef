title: Random's luck
policy: random
frames: 3
seed: 1
input: 0 1 2 0 1 3 0 3 1 2 1
panels: [policy, grid, page-table, frames, swap]
notes:
  0: Random evicts any page at all. It keeps no history, and no pattern is sure to defeat it.
  6: "Bad luck: page 0 goes, and it is the next one needed."
  11: This seed has 7 faults. Of 10,000 seeds, 45% match OPT's 5. Try pagestep compare random --trials 10000.
