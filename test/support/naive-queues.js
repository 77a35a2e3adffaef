// The scan-resistant policies as their papers read, on plain arrays with the oldest first.
const without = (list, page) => list.filter(other => other !== page);
const newest = (list, most) => list.slice(Math.max(0, list.length - most));

/** Figure 4 of the paper, case by case and in its order. */
function arc(machine) {
	const c = machine.size;
	let [t1, t2, b1, b2, p] = [[], [], [], [], 0];
	let victim;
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
		victim: () => machine.entryOf(victim),
	};
}

function sieve(machine) {
	const queue = [];
	let hand = 0;
	return {
		load: entry => queue.push(entry),
		hit(page) {
			machine.entryOf(page).marked = true;
		},
		victim() {
			for (; queue[hand].marked; hand = (hand + 1) % queue.length) {
				queue[hand].marked = false;
			}

			const [victim] = queue.splice(hand, 1);
			hand = hand === queue.length ? 0 : hand;
			return victim;
		},
	};
}

function twoQueues(machine) {
	let [a1in, a1out, am, wasGhost] = [[], [], [], false];
	return {
		hit(page) {
			am = am.includes(page) ? [...without(am, page), page] : am;
		},
		miss(page) {
			[wasGhost, a1out] = [a1out.includes(page), without(a1out, page)];
		},
		load: ({page}) => (wasGhost ? am : a1in).push(page),
		victim() {
			if (a1in.length <= Math.floor(machine.size / 4) && am.length > 0) {
				return machine.entryOf(am.shift());
			}

			a1out = newest([...a1out, a1in[0]], Math.floor(machine.size / 2));
			return machine.entryOf(a1in.shift());
		},
	};
}

function lirs(machine) {
	const mostLir = Math.max(1, machine.size - Math.max(2, Math.floor(machine.size / 100)));
	let [stack, queue, lir, latest] = [[], [], [], undefined];
	const demoteBottom = () => {
		[lir, queue] = [without(lir, stack[0]), [...queue, stack[0]]];
	};

	const prune = () => {
		stack = lir.length === 0 ? [] : stack.slice(stack.findIndex(page => lir.includes(page)));
	};

	const use = page => {
		const becomesLir = !lir.includes(page) && (lir.length < mostLir || stack.includes(page));
		[stack, queue, latest] = [[...without(stack, page), page], without(queue, page), page];
		if (becomesLir) {
			lir.push(page);
		} else if (!lir.includes(page)) {
			queue.push(page);
		}

		if (lir.length > mostLir) {
			demoteBottom();
		}

		prune();
	};

	return {
		hit: page => page === latest || use(page),
		load: ({page}) => use(page),
		victim() {
			if (queue.length === 0) {
				demoteBottom();
				prune();
			}

			return machine.entryOf(queue.shift());
		},
	};
}

function s3Fifo(machine) {
	const [small, main] = [[], []];
	let [ghosts, wasGhost] = [[], false];
	const fromMain = () => {
		while (main[0].hits > 0) {
			main[0].hits--;
			main.push(main.shift());
		}

		return main.shift();
	};

	const fromSmall = () => {
		while (small[0]?.hits >= 2) {
			main.push(Object.assign(small.shift(), {hits: 0}));
		}

		ghosts = newest([...ghosts, ...small.slice(0, 1).map(({page}) => page)], Math.floor(9 * machine.size / 10));
		return small.shift();
	};

	return {
		hit(page) {
			machine.entryOf(page).hits = Math.min(3, machine.entryOf(page).hits + 1);
		},
		miss(page) {
			[wasGhost, ghosts] = [ghosts.includes(page), without(ghosts, page)];
		},
		load: entry => (wasGhost ? main : small).push(Object.assign(entry, {hits: 0})),
		victim: () => main.length > machine.size - Math.floor(machine.size / 10) ? fromMain() : fromSmall() ?? fromMain(),
	};
}

export const scanResistant = {
	arc, sieve, '2q': twoQueues, lirs, 's3-fifo': s3Fifo,
};
