import fs from 'node:fs';
import {fileURLToPath} from 'node:url';

/** The bundle is in `dist/`, beside `examples/`. */
function inExamples(name: string): string {
	return fileURLToPath(new URL(`../examples/${name}`, import.meta.url));
}

const listText = (): string => fs.readFileSync(inExamples('lessons.txt'), 'utf8');
const namesIn = (text: string): string[] => text.match(/^[a-z]\S*/gm) ?? [];

/** In teaching order. */
export function lessonNames(): string[] {
	return namesIn(listText());
}

export function lessonFile(name: string): string {
	return inExamples(`${name}.yaml`);
}

export function lessonFiles(): string[] {
	return lessonNames().map(name => lessonFile(name));
}

/** Each lesson's title is plain text on one line, so the list needs no YAML reader. */
function titleOf(name: string): string {
	return /^title: (.*)$/m.exec(fs.readFileSync(lessonFile(name), 'utf8'))?.[1] ?? name;
}

export function chapters(): Array<{title: string; lessons: Array<{name: string; title: string}>}> {
	return [...listText().matchAll(/^\[(.+)]([^[]*)/gm)].map(([, title, names]) =>
		({title, lessons: namesIn(names).map(name => ({name, title: titleOf(name)}))}));
}
