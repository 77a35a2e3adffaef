// The few words that stand in the picture. Each comes in several lengths, the longest first.
import {none} from '../../log/events.ts';
import {byteText} from '../../reports/sentences.ts';
import {styled, type Line} from '../drawing/text.ts';
import {tile} from '../tiles.ts';
import {originOf} from './tables.ts';
import {looksAhead, type Walk} from './walk.ts';

/** What stopped the access, and where its page came from if it has come. */
export function trapRemarks(walk: Walk): Line[] {
	const {trap, frame} = walk;
	const badge = styled('bad', trap === 'fault' ? ' FAULT ' : ' SEGFAULT ');
	const origin = frame === none ? '' : originOf(walk);
	const arrival = origin === 'new' ? 'filled with zeros' : `in from ${origin}`;
	const arrivals = frame === none ? [] : [[badge, styled('accent', ` ${arrival}`)]];
	return trap === undefined ? [] : [...arrivals, [badge]];
}

/** The step's first victim, from its choice on, and how many more there are. */
export function victimRemarks({scene}: Walk): Line[] {
	const {departures} = scene.movements;
	if (departures.length === 0 || looksAhead(scene)) {
		return [];
	}

	const [{page, write, eviction}] = departures;
	const more = departures.length > 1 ? ` +${departures.length - 1}` : '';
	const out = [tile(scene, page), styled('changed', `${more} ${eviction ? 'out' : 'goes'}`)];
	const unwritten = scene.state.dirty.get(page) === 1 ? ', dirty' : ', clean';
	const fate = styled('changed', write ? ', written' : (eviction?.buffered ? ', buffered' : unwritten));
	return more === '' ? [[...out, fate], out] : [out];
}

/** The byte at the physical address, where memory's contents are given. */
export function byteRemarks({scene, physical}: Walk): Line[] {
	const {value} = physical ?? {};
	const byte = value === undefined ? undefined : styled('strong', byteText(scene.timeline.run.trace, value));
	return byte ? [[styled('dim', 'holds    '), byte], [styled('dim', 'holds '), byte]] : [];
}
