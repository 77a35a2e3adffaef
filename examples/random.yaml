title: Random's luck
policy: random
frames: 3
seed: 1
input: 0 1 2 0 1 3 0 3 1 2 1
panels: [policy, grid, page-table, frames, swap]
notes:
  0:
    show: grid
    caption: Random picks its victim by chance, and keeps no history. Watch whether its choices are lucky.
  6:
    show: grid
    caption: "This is bad luck: page 0 goes, and the next access needs it."
  7:
    show: grid
    caption: So page 0 faults, and Random must choose again.
  11:
    - show: grid
      caption: This run has 7 faults. Its choices come from a seed, the number that starts the random generator.
    - what-if: {seed: 7}
      at: 6
      show: grid
      caption: Another seed makes other choices. This time Random evicts page 2, which is not needed soon.
    - what-if: {seed: 7, policy: [random, opt]}
      caption: With this seed, Random has 5 faults and matches OPT.
    - what-if: {seed: 7, policy: [random, opt]}
      caption: Random is simple, but its result depends on luck. Judge it by many runs, never by one.
