import {stripVTControlCharacters} from 'node:util';
import {widthOf} from '../../text/width.ts';

/** The build gives Ink this in place of `string-width`, so that it starts sooner and measures text as the views do. */
export default function stringWidth(text: string): number {
	return widthOf(text.includes('\u001B') ? stripVTControlCharacters(text) : text);
}
