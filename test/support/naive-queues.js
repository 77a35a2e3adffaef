// The scan-resistant policies as their papers read, on plain arrays with the oldest first.
const without = (list, page) => list.filter(other => other !== page);
const newest = (list, most) => list.slice(Math.max(0, list.length - most));

/** Figure 4 of the paper, case by case and in its order. */
function arc(machine) {
	const c = machine.size;
	let [t1, t2, b1, b2, p] = [[], [], [], [], 0];
	let victim;
	const replace = page => {
		const wantsT1 = t1.length > 0 && (t1.length > p || (b2.includes(page) && t1.length === p));
		const fromT1 = wantsT1 ? t1.some(page => machine.mayGo(page)) : !t2.some(page => machine.mayGo(page));
		victim = machine.takeFirst(fromT1 ? t1 : t2);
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
				victim = machine.takeFirst(t1);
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
			for (; queue[hand].marked || !machine.mayGo(queue[hand].page); hand = (hand + 1) % queue.length) {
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
			const wantsAm = a1in.length <= Math.floor(machine.size / 4) || !a1in.some(page => machine.mayGo(page));
			if (wantsAm && am.some(page => machine.mayGo(page))) {
				return machine.entryOf(machine.takeFirst(am));
			}

			const victim = machine.takeFirst(a1in);
			a1out = newest([...a1out, victim], Math.floor(machine.size / 2));
			return machine.entryOf(victim);
		},
	};
}

function lirs(machine) {
	const mostLir = Math.max(1, machine.size - Math.max(2, Math.floor(machine.size / 100)));
	let [stack, queue, lir, latest] = [[], [], [], undefined];
	const demote = page => {
		[lir, queue] = [without(lir, page), [...queue, page]];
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
			demote(stack[0]);
		}

		prune();
	};

	return {
		hit: page => page === latest || use(page),
		load: ({page}) => use(page),
		victim() {
			if (!queue.some(page => machine.mayGo(page))) {
				demote(stack.find(page => lir.includes(page) && machine.mayGo(page)));
				prune();
			}

			return machine.entryOf(machine.takeFirst(queue));
		},
	};
}

function s3Fifo(machine) {
	const [small, main] = [[], []];
	let [ghosts, wasGhost] = [[], false];
	const fromMain = () => {
		let head = machine.takeFirst(main);
		for (; head?.hits > 0; head = machine.takeFirst(main)) {
			head.hits--;
			main.push(head);
		}

		return head;
	};

	const fromSmall = () => {
		let head = machine.takeFirst(small);
		for (; head?.hits >= 2; head = machine.takeFirst(small)) {
			main.push(Object.assign(head, {hits: 0}));
		}

		ghosts = newest([...ghosts, ...head ? [head.page] : []], Math.floor(9 * machine.size / 10));
		return head;
	};

	const mainIsOver = () => main.length > machine.size - Math.floor(machine.size / 10);

	return {
		hit(page) {
			machine.entryOf(page).hits = Math.min(3, machine.entryOf(page).hits + 1);
		},
		miss(page) {
			[wasGhost, ghosts] = [ghosts.includes(page), without(ghosts, page)];
		},
		load: entry => (wasGhost ? main : small).push(Object.assign(entry, {hits: 0})),
		victim: () => (mainIsOver() ? fromMain() : undefined) ?? fromSmall() ?? fromMain(),
	};
}

export const scanResistant = {
	arc, sieve, '2q': twoQueues, lirs, 's3-fifo': s3Fifo,
};
