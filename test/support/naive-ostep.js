// The two random policies of OSTEP's homework, as the manual describes them. They share no code with source/.
import MersenneTwister from 'mersenne-twister';

function drawing(machine) {
	const twister = new MersenneTwister([machine.options.seed]);
	Array.from({length: machine.options.draws}, () => twister.random_long());
	let loaded = [];
	return {
		load(entry) {
			loaded = [...loaded.filter(other => other !== entry), entry];
			entry.chances = 1;
		},
		draw() {
			const held = loaded.filter(({place}) => place === 'present' || place === 'arriving');
			for (;;) {
				const entry = held[Math.floor(held.length * twister.random_long())];
				if (machine.mayGo(entry.page)) {
					return entry;
				}
			}
		},
	};
}

function ostepRand(machine) {
	const {load, draw} = drawing(machine);
	return {load, victim: draw};
}

function ostepClock(machine) {
	const {load, draw} = drawing(machine);
	return {
		load,
		hit(page) {
			const entry = machine.entryOf(page);
			entry.chances = Math.min(entry.chances + 1, machine.options.clockMax ?? 2);
		},
		victim() {
			let entry = draw();
			for (; entry.chances > 0; entry = draw()) {
				entry.chances--;
			}

			return entry;
		},
	};
}

export const ofOstep = {'ostep-rand': ostepRand, 'ostep-clock': ostepClock};
