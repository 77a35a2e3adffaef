import {createContext} from 'react';
import type {Signs} from '../session/host.ts';

export const SignsContext = createContext<Signs>('all');

const names = new Map([
	['←→', 'Left/Right'], ['↑↓', 'Up/Down'], ['←', 'Left'], ['→', 'Right'], ['↑', 'Up'], ['↓', 'Down'],
]);

/** Text that names arrow keys. Without arrows they are words, since `<`, `>` and `v` are other keys. */
export function withArrowKeys(text: string, signs: Signs): string {
	return signs === 'all' ? text : text.replaceAll(/←→|↑↓|[←→↑↓]/g, arrows => names.get(arrows)!);
}
