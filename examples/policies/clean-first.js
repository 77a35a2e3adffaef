// Evicts a clean page if there is one, because a clean page need not be written to disk.
// Try it: pagestep compare dirty-pages -p lru,./clean-first.js

export default function chooseVictim(pages) {
	const byLastUse = pages.toSorted((a, b) => a.used - b.used);
	const clean = byLastUse.find(page => page.dirty === 0);
	if (clean) {
		return {page: clean, reason: 'Of the clean pages, it was used longest ago.'};
	}

	return {page: byLastUse[0], reason: 'Every page is dirty, and it was used longest ago.'};
}
