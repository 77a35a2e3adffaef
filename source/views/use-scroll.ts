import {
	createContext, useContext, useLayoutEffect, useState,
} from 'react';
import type {Session} from '../session/session.ts';

export const SessionContext = createContext<Session | undefined>(undefined);

export type Scrolling = {
	rows: number;
	visible: number;
	/** The row to keep in sight, or -1. */
	follow: number;
	/** Whether the scroll keys are meant for this list. */
	active: boolean;
};

/**
The first visible row of a long list. It follows a row a screenful at a time, so the list stands still
while the row moves within it. Scrolling by hand holds until the cursor next moves.
*/
export function useScroll({rows, visible, follow, active}: Scrolling): number {
	const session = useContext(SessionContext);
	const [byHand, setByHand] = useState<{top: number; moves: number | undefined}>();
	const clamp = (top: number): number => Math.max(0, Math.min(top, rows - visible));
	const followed = Math.floor(Math.max(0, follow) / Math.max(1, visible)) * visible;
	const top = clamp(byHand && byHand.moves === session?.moves ? byHand.top : followed);
	useLayoutEffect(() => active
		? session?.onScroll(by => {
			setByHand({top: clamp(top + by), moves: session.moves});
			return rows > visible;
		})
		: undefined);
	return top;
}
