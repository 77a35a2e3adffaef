title: Page faults and segfaults
policy: lru
frames: 3
valid: 0..3
read-only: 0
input: 0 1 2w 0w 7 2 0
panels: [grid, page-table, frames, swap]
notes:
  0: This process owns pages 0 to 3. Page 0 holds its code, and is read-only, which the page table shows as r-.
  1: A page fault is no error. The page is valid, and merely not in memory yet.
  4: Page 0 is present, but may not be written. The access is refused, and the page stays clean.
  5: Page 7 is not valid, so there is nothing to fetch. A real process would be killed here; this run goes on.
  7: That makes 3 faults and 2 segfaults. Try i, to add an access to page 3 and one to page 4. Which kind is each?
