title: Page coloring
policy: lru
frames: 4
cache-pages: 2
input: 0 2 1 3 0 1 0 1 0 1
panels: [cache, grid, frames]
notes:
  0: Watch the cache, a small, fast memory. Even frames use its slot 0, and odd frames slot 1.
  3: Each page takes the lowest free frame. By chance, pages 0 and 1 both need slot 0.
  6: Pages 0 and 1 are both in memory, but they push each other out of the cache.
  10:
    - show: cache
      caption: That makes 10 cache misses. The loop over pages 0 and 1 never used slot 1.
    - what-if: {placement: coloring}
      at: 4
      caption: Page coloring gives even pages even frames, and odd pages odd frames.
    - what-if: {placement: coloring}
      by: access
      show: cache
      caption: Now pages 0 and 1 both stay in the cache. Choosing frames well leaves only 6 misses.
