// Each policy as its description reads, on plain arrays and with no thought for speed. It shares no code with source/.
import seedrandom from 'seedrandom';

/** The entries with the lowest key, then the one of those that the tie rule picks. Keys compare item by item. */
function lowest(entries, key, tie) {
	const tieKey = {
		oldest: entry => entry.loaded, newest: entry => -entry.loaded, lru: entry => entry.used, frame: entry => entry.frame,
	}[tie];
	return entries.toSorted((a, b) => key(a) - key(b) || tieKey(a) - tieKey(b))[0];
}

function ranked(key, defaultTie = 'oldest') {
	return machine => ({victim: () => lowest(machine.candidates(), entry => key(entry, machine), machine.options.tie ?? defaultTie)});
}

/** The entries in the order that a hand meets them, once round. */
function fromHand(machine, hand) {
	const {frames} = machine.options;
	return machine.candidates().toSorted((a, b) => ((a.frame - hand + frames) % frames) - ((b.frame - hand + frames) % frames));
}

function clock(machine) {
	let hand = 0;
	return {
		victim() {
			const turn = fromHand(machine, hand);
			const victim = [...turn, ...turn].find(entry => {
				const wasClear = !entry.use;
				entry.use = 0;
				return wasClear;
			});
			hand = (victim.frame + 1) % machine.options.frames;
			return victim;
		},
	};
}

function enhancedClock(machine) {
	let hand = 0;
	return {
		victim() {
			let victim;
			while (!victim) {
				const turn = fromHand(machine, hand);
				victim = turn.find(entry => !entry.use && !entry.dirty) ?? turn.find(entry => {
					const suits = !entry.use && entry.dirty;
					entry.use = 0;
					return suits;
				});
			}

			hand = (victim.frame + 1) % machine.options.frames;
			return victim;
		},
	};
}

function random(machine) {
	const draw = seedrandom.alea(`victims ${machine.options.seed}`);
	return {
		victim() {
			for (;;) {
				const frame = Math.floor(draw() * machine.options.frames);
				const victim = machine.candidates().find(entry => entry.frame === frame);
				if (victim) {
					return victim;
				}
			}
		},
	};
}

/** Figure 4 of the paper, case by case and in its order. */
function arc(machine) {
	const c = machine.size;
	let [t1, t2, b1, b2, p] = [[], [], [], [], 0];
	let victim;
	const without = (list, page) => list.filter(other => other !== page);
	const replace = page => {
		const fromT1 = t1.length > 0 && (t1.length > p || (b2.includes(page) && t1.length === p));
		victim = (fromT1 ? t1 : t2).shift();
		(fromT1 ? b1 : b2).push(victim);
	};

	return {
		hit(page) {
			[t1, t2] = [without(t1, page), [...without(t2, page), page]];
		},
		miss(page) {
			if (b1.includes(page) || b2.includes(page)) {
				p = b1.includes(page)
					? Math.min(p + (b1.length >= b2.length ? 1 : b2.length / b1.length), c)
					: Math.max(p - (b2.length >= b1.length ? 1 : b1.length / b2.length), 0);
				replace(page);
				[b1, b2, t2] = [without(b1, page), without(b2, page), [...t2, page]];
				return;
			}

			const total = t1.length + t2.length + b1.length + b2.length;
			if (t1.length === c) {
				victim = t1.shift();
			} else if (t1.length + b1.length === c) {
				b1.shift();
				replace(page);
			} else if (total >= c) {
				b2 = total === 2 * c ? b2.slice(1) : b2;
				replace(page);
			}

			t1.push(page);
		},
		victim: () => machine.candidates().find(entry => entry.page === victim),
	};
}

export const naivePolicies = {
	fifo: ranked(entry => entry.loaded),
	lru: ranked(entry => entry.used),
	mru: ranked(entry => -entry.used),
	opt: ranked((entry, machine) => -machine.nextUse(entry.page), 'newest'),
	lfu: ranked(entry => entry.count),
	mfu: ranked(entry => -entry.count),
	random,
	clock,
	'enhanced-clock': enhancedClock,
	arc,
};
