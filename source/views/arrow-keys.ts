const names = new Map([['←→', 'Left/Right'], ['↑↓', 'Up/Down'], ['←', 'Left'], ['→', 'Right'], ['↑', 'Up'], ['↓', 'Down']]);

/** Like the terminal's colors, this is settled once, before anything is drawn. */
export const arrowKeys = {spelledOut: false};

/** Text that names arrow keys. In ASCII they are words, since `<`, `>` and `v` are keys with jobs of their own. */
export function withArrowKeys(text: string): string {
	return arrowKeys.spelledOut ? text.replaceAll(/←→|↑↓|[←→↑↓]/g, arrows => names.get(arrows)!) : text;
}
