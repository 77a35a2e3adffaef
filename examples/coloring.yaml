title: Page coloring
policy: lru
frames: 4
cache-pages: 2
input: 0 2 1 3 0 1 0 1 0 1
panels: [cache, grid, page-table, frames]
notes:
  0: "This cache holds 2 pages, and goes by physical address: even frames share one slot, and odd frames the other."
  3: The lowest free frame is taken each time. By chance, neighbors 0 and 1 both get even frames.
  6: So they knock each other out of the cache at every access, while the other slot sits idle.
  10: That makes 10 cache misses. Try it with --placement coloring, which gives neighbors different slots and has 6.
