import type {TraceBuilder} from '../builder.ts';
import type {LineParser} from './line-reader.ts';

/** Parses lines of one number, with `R` or `W` before it, after it, or not at all. */
export function markedNumber(builder: TraceBuilder, base: 10 | 16): LineParser {
	return line => {
		let mark = line.startsWithDigit() ? -1 : line.mark();
		const value = base === 10 ? line.decimal() : line.hex();
		if (mark === -1 && !line.atLineEnd()) {
			mark = line.mark();
		}

		if (!line.endOfLine()) {
			return false;
		}

		builder.add(value, mark === 1);
		return true;
	};
}
