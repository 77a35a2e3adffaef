import fs from 'node:fs';
import {describe, expect, test} from 'vitest';
import {figuresOf} from '../../source/analysis/figures.ts';
import {profileOf} from '../../source/analysis/line-profile.ts';
import {outcomeOf} from '../../source/analysis/outcome.ts';
import {loadScenario} from '../../source/inputs/scenarios/load.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {simulation} from '../../source/timeline/run.ts';
import {finish} from '../../source/timeline/task.ts';
import {invoke, invokeJson} from '../support/invoke.js';
import {examples} from '../support/lessons.js';
import {endOf, stepsOf} from '../support/runs.js';

const lessons = await invokeJson(['lessons']);

/** A lesson's run with these options changed, its figures, and its captions. */
async function open(name, changes = {}) {
	const {trace, given, script} = await loadScenario(`${examples}${name}.yaml`, changes, () => {});
	const run = simulation(trace, withDefaults({...given, ...changes}));
	return {...figuresOf(endOf(run), run), run, points: script.points};
}

const percent = share => `${Math.round(100 * share)}%`;
const grouped = number => number.toLocaleString('en-US');
const firstStep = (run, matches) => stepsOf(run).findIndex(events => events.some(event => matches(event))) + 1;
const policy = name => ({policy: name});

const faultsOfLine = ({run}, line) => finish(profileOf(run)).lines().find(({site}) => site.line === line).faults;

function figuresAt({run}, step) {
	const source = run.open();
	source.advance(step);
	return figuresOf(source.state, run);
}

function physical({run}, step) {
	const {frame, offset} = stepsOf(run)[step - 1].find(({type}) => type === 'physical');
	const address = (run.trace.pageSize * endOf(run).frameNumbers.numberOf(frame)) + offset;
	return `physical address ${run.trace.pages.hex ? `0x${address.toString(16)}` : address}.`;
}

/** For each lesson: the changes that give the runs it compares itself with, then the words that state the figures. */
const claims = {
	'first-fault': [[], own => [`${own.faults} faults`]],
	translation: [[], own => [physical(own, 1), physical(own, 7)]],
	segfaults: [[], own => [`${own.faults} faults and ${own.segfaults} segfaults`]],
	'page-table': [[], own => [physical(own, 1), physical(own, 5)]],
	opt: [[policy('fifo')], (own, fifo) => [`makes ${own.faults} faults`, `has ${fifo.faults} faults`]],
	fifo: [[policy('opt')], (own, opt) => [`${own.faults} faults, where OPT has ${opt.faults}.`]],
	belady: [[{frames: 4}, policy('lru'), {policy: 'lru', frames: 4}], (own, more, lru, moreLru) => [
		`3 frames, ${own.faults} faults. With 4 frames, ${more.faults} faults`,
		`${lru.faults} faults with 3 frames, and ${moreLru.faults} with 4`,
	]],
	random: [[{seed: 7}, policy('opt')], (own, lucky, opt) => [
		`run has ${own.faults} faults`, ...[lucky, opt].map(({faults}) => `${faults} faults and matches OPT`),
	]],
	lru: [[policy('fifo'), policy('opt')], (own, fifo, opt) => [
		`${own.faults} faults, between FIFO at ${fifo.faults} and OPT at ${opt.faults}.`,
	]],
	lfu: [[policy('mfu'), policy('mru'), policy('lru')], (own, mfu, mru, lru) => [
		`makes ${own.faults} faults`, `MFU has ${mfu.faults} faults`, `has ${mru.faults}.`, `LRU has ${lru.faults} `,
	]],
	'no-locality': [
		[policy('lru'), policy('fifo'), {policy: 'lru', frames: 50}, {policy: 'fifo', frames: 50}],
		(opt, ...others) => [
			`with ${percent(opt.hitRate)}`,
			...others.slice(0, 2).map(({hitRate}) => `FIFO hit ${percent(hitRate)}`),
			...others.slice(2).map(({hitRate}) => `both hit ${percent(hitRate)}`),
		],
	],
	'eighty-twenty': [
		[policy('lru'), policy('fifo'), {policy: 'lru', frames: 50}, {policy: 'fifo', frames: 50}],
		(_, ...[lru, fifo, ...larger]) => [
			`LRU hits ${percent(lru.hitRate)} and FIFO ${percent(fifo.hitRate)}`,
			`${grouped(larger[0].faults)} faults and FIFO ${grouped(larger[1].faults)},`,
		],
	],
	looping: [[policy('lru'), policy('random')], (_, lru, random) => [
		`LRU hits ${percent(lru.hitRate)}.`, `Random hits ${percent(random.hitRate)}`,
	]],
	clock: [[policy('lru'), policy('fifo')], (own, lru, fifo) => [
		`${own.faults} faults, between LRU at ${lru.faults} and FIFO at ${fifo.faults}.`,
	]],
	'dirty-pages': [[policy('enhanced-clock')], (own, other) => [
		`Clock has ${own.faults} faults.`, `and has ${other.faults}.`,
	]],
	'scan-resistance': [[policy('arc')], (own, arc) => [`LRU has ${own.faults} faults and ARC ${arc.faults}.`]],
	amat: [[{diskTime: 1e5}], (own, ssd) => [
		`${own.faults} of the ${own.accesses}`, `is ${Math.round(own.amatNs / 1e6)} ms`, `to ${ssd.amatNs / 1e3} us`,
	]],
	tlb: [[{pageSize: 64}], (own, large) => [`hit ${own.tlbHits} of 16`, `now hits ${large.tlbHits} of 16`]],
	'tlb-loop': [[], own => [`has ${own.tlbHits} hits`]],
	'conflict-misses': [[], own => [`has ${own.tlbHits} hits`]],
	'two-levels': [[], own => [
		physical(own, 1),
		`${firstStep(own.run, ({type}) => type === 'fault')}: Both entries are read`,
		`${firstStep(own.run, ({entry, level}) => entry === 'invalid' && level === 1)}: Entry 4 of the directory`,
	]],
	'why-levels': [[{levels: 1}], (own, flat) => [
		`the ${own.tables} tables take ${own.tableBytes / 1024} KiB`, `table takes ${flat.tableBytes / (2 ** 20)} MiB`,
	]],
	'access-time': [[{tlb: 0}], (own, none) => [
		`With ${own.tlbHits} hits in ${own.accesses}`,
		`= ${own.elapsedNs / own.accesses} ns`,
		`takes ${none.elapsedNs / none.accesses} ns`,
	]],
	'locked-frames': [[{lock: '9'}], (own, free) => [`${free.faults} faults, not ${own.faults}.`]],
	watermarks: [[], own => [`${firstStep(own.run, ({awake}) => awake)}: Page 6 took the last free frame`]],
	buffering: [[], own => [`${firstStep(own.run, ({type}) => type === 'page-out')}: The same write saved`]],
	prefetch: [[{prefetch: 0}], (own, plain) => [`makes ${own.faults} faults`, `It has ${plain.faults} faults`]],
	coloring: [[{placement: 'coloring'}], (own, colored) => [
		`${own.cacheMisses} cache misses`, `only ${colored.cacheMisses} misses`,
	]],
	'local-global': [[{scope: 'local'}], (own, local) => [
		`A has ${own.processes[0].faults} faults, though`,
		`A has ${local.processes[0].faults} faults, and B still has ${local.processes[1].faults}.`,
	]],
	thrashing: [[], own => [
		`${firstStep(own.run, ({on}) => on)}: A process's working set`,
		`ran ${percent(figuresAt(own, 6000).utilization)}`,
	]],
	'admission-control': [[], own => [
		`only ${own.faults} faults`,
		`${firstStep(own.run, ({to}) => to === 'suspended')}: So A is suspended`,
		`${firstStep(own.run, ({from}) => from === 'suspended')}: B has ended`,
	]],
	'oom-killer': [[{onThrash: 'suspend'}], (own, suspended) => [
		`only ${own.faults} faults`,
		`there are ${suspended.faults} faults`,
		`${firstStep(own.run, ({to}) => to === 'killed')}: Thrashing begins`,
	]],
	'matrix-rows': [[{frames: 2}], (own, two) => [
		`${own.faults} faults`,
		`line 19 has ${faultsOfLine(own, 19)} faults`,
		`still has ${faultsOfLine(two, 19)} faults`,
	]],
	'matrix-columns': [[{frames: 65}], (own, more) => [
		`${grouped(own.faults)} faults`,
		`on all ${grouped(faultsOfLine(own, 16))} elements`,
		`line 16 has ${faultsOfLine(more, 16)} faults`,
	]],
};

test('every scenario in examples/ is a lesson', () => {
	const files = fs.readdirSync(examples).filter(name => name.endsWith('.yaml'));
	expect(lessons.map(({name}) => `${name}.yaml`).toSorted()).toEqual(files.toSorted());
});

describe.each(lessons.map(({name}) => name))('%s', name => {
	test('states the simulator\'s figures and victims', async () => {
		const [changes, phrases] = claims[name];
		const [own, ...others] = await Promise.all([{}, ...changes].map(change => open(name, change)));
		const captions = own.points.map(({step, at = step, caption, whatIf}) => [at, caption, whatIf]);
		const text = captions.map(([step, caption]) => `${step}: ${caption}`).join('\n');
		expect(phrases(own, ...others).filter(phrase => !text.includes(phrase))).toEqual([]);
		const namingVictims = captions.filter(([, caption, whatIf]) => !whatIf && /page \S+ goes/i.test(caption));
		for (const [step, caption] of namingVictims) {
			const {evicted} = outcomeOf(stepsOf(own.run)[step - 1]);
			const victims = evicted.map(page => own.run.trace.pages.label(page));
			expect(victims).toEqual([/page (\S+) goes/i.exec(caption)[1]]);
		}
	});
});

test('the figures that the lessons take from elsewhere hold too', async () => {
	const [rows, columns] = await Promise.all(['matrix-rows', 'matrix-columns'].map(name => open(name)));
	const captionsOf = ({points}) => points.map(({caption}) => caption).join('\n');
	expect(captionsOf(columns)).toContain(`against ${rows.faults} by rows`);
});

test('run takes the first of a lesson\'s runs, and says so', async () => {
	expect(await invoke(['run', 'belady'])).toEqual({
		status: 0,
		stdout: expect.stringContaining('fifo, 3 frames'),
		stderr: expect.stringContaining('this is the first'),
	});
});
