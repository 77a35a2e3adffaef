// The clock policy. Its hand is kept in `state`, so it moves back when you step back.
// Try it: pagestep 2 3 2 1 5 2 4 5 3 2 5 2 -p ./clock.js

export default function chooseVictim(pages, state) {
	state.hand ??= 0;
	for (;;) {
		// `pages` leaves out empty frames and locked pages, and past the last page the hand starts again.
		const page = pages.find(page => page.frame >= state.hand) ?? pages[0];
		state.hand = page.frame + 1;
		if (page.use === 0) {
			return {page, reason: `The hand finds a clear use bit in frame ${page.frame}.`};
		}

		page.use = 0;
	}
}
