// What a policy keeps, read from its recorded containers alone, so that it fits any policy.
import type {PageList} from '../../log/containers/page-lists.ts';
import type {Register} from '../../log/containers/register.ts';
import type {BitSpec, ColumnSpec} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';

/** A bit or a number that each page has. */
export type Attribute = {spec: BitSpec | ColumnSpec; valueFor(page: Page): number};

const dirtyBit: BitSpec = {kind: 'bit', name: 'dirty'};

export function readsDirtyBit({shape}: State): boolean {
	return shape.containers.some(({kind, name}) => kind === 'bit' && name === dirtyBit.name);
}

/** Those that the policy goes by. `withDirty` adds the dirty bit, which decides the writes to disk under any policy. */
export function attributesIn(state: State, withDirty: boolean): Attribute[] {
	const specs = [...state.shape.containers, ...withDirty && !readsDirtyBit(state) ? [dirtyBit] : []];
	return specs.flatMap((spec): Attribute[] => {
		if (spec.internal === true || (spec.kind !== 'bit' && spec.kind !== 'column')) {
			return [];
		}

		const container = spec.kind === 'bit' ? state[spec.name] : state.columns.get(spec.name)!;
		return [{spec, valueFor: page => container.get(page)}];
	});
}

export function listsIn({lists}: State): PageList[] {
	return [...lists.values()].filter(({spec}) => !spec.internal).flatMap(({instances}) => instances[0]);
}

export function registersIn({registers}: State): Register[] {
	return [...registers.values()].map(([first]) => first).filter(({spec}) => !spec.internal);
}

/** From front to back. */
export function pagesIn(list: PageList): Page[] {
	const pages: Page[] = [];
	for (let page = list.front; page !== none; page = list.after(page)) {
		pages.push(page);
	}

	return pages;
}
