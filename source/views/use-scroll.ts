import {
	createContext, useContext, useLayoutEffect, useState,
} from 'react';
import type {Session} from '../session/session.ts';
import {screenfulOf} from './drawing/table.ts';

export const SessionContext = createContext<Session | undefined>(undefined);

export type Scrolling = {
	rows: number;
	visible: number;
	/** The row that is in sight when the scrolling starts. */
	follow: number;
	/** Whether the scroll keys are meant for this list. */
	active: boolean;
	/** Whether that row is the first in sight. By default, the list stands at the screenful that holds it. */
	followsAtTop?: boolean;
};

/** The first visible row of a list that has been scrolled by hand. That holds until the cursor next moves. */
export function useScroll({rows, visible, follow, active, followsAtTop}: Scrolling): number | undefined {
	const session = useContext(SessionContext);
	const [byHand, setByHand] = useState<{top: number; place: string}>();
	const place = `${session?.moves} ${session?.focus.by}`;
	const clamp = (top: number): number => Math.max(0, Math.min(top, rows - visible));
	const top = active && byHand?.place === place ? clamp(byHand.top) : undefined;
	const scroll = (by: number): boolean => {
		const start = followsAtTop ? follow : screenfulOf(follow, visible, rows);
		setByHand({top: clamp((top ?? start) + by), place});
		return rows > visible;
	};

	useLayoutEffect(() => active ? session?.onScroll(scroll) : undefined);
	return top;
}
