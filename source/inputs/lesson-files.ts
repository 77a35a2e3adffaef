import fs from 'node:fs';
import {fileURLToPath} from 'node:url';

/** The bundle is in `dist/`, beside `examples/`. */
function inExamples(name: string): string {
	return fileURLToPath(new URL(`../examples/${name}`, import.meta.url));
}

/** In teaching order. */
export function lessonNames(): string[] {
	return fs.readFileSync(inExamples('lessons.txt'), 'utf8').split(/\r?\n/).filter(line => /^[a-z]/.test(line));
}

export function lessonFile(name: string): string {
	return inExamples(`${name}.yaml`);
}

/** Each lesson's title is plain text on one line, so the list needs no YAML reader. */
export function lessons(): Array<{name: string; title: string}> {
	return lessonNames().map(name => {
		const title = /^title: (.*)$/m.exec(fs.readFileSync(lessonFile(name), 'utf8'))?.[1];
		return {name, title: title ?? name};
	});
}
