import {none, type Frame, type Page} from '../../log/events.ts';
import {FreeSlots} from '../free-slots.ts';
import type {Parts} from '../parts.ts';
import {FreeFrames, type FrameRange} from './free-frames.ts';

/**
Page coloring (Kessler and Hill, 1992): a page prefers a frame with the same remainder by the cache's size,
so that neighbors in virtual memory do not share a slot of the cache.
*/
export class ColoredFrames extends FreeFrames {
	private readonly colors: number;
	private readonly framesPerColor: number;
	/** The same frames again, color by color. */
	private readonly byColor: FreeSlots;

	constructor(private readonly parts: Parts) {
		super(parts);
		this.colors = parts.options.cachePages;
		this.framesPerColor = Math.ceil(parts.options.frames / this.colors);
		this.byColor = new FreeSlots(this.colors * this.framesPerColor, parts.scratch);
	}

	override take(range: FrameRange, page: Page): Frame {
		const color = Number(this.parts.trace.pages.number(page) % BigInt(this.colors));
		const colorStart = color * this.framesPerColor;
		const slot = this.byColor.lowest(colorStart + Math.ceil((range.first - color) / this.colors));
		const frame = slot === none ? Number.POSITIVE_INFINITY : color + ((slot - colorStart) * this.colors);
		if (frame >= range.first + range.count) {
			this.parts.state.log.emit?.({
				type: 'remark', page, rule: 'no-frame-of-color', facts: {color},
			});
			return super.take(range, page);
		}

		this.parts.state.log.emit?.({
			type: 'remark', page, rule: 'frame-of-color', facts: {color, frame},
		});
		return this.takeFrame(frame);
	}

	override release(frame: Frame): void {
		this.byColor.release(this.slotOf(frame));
		super.release(frame);
	}

	override takeFrame(frame: Frame): Frame {
		this.byColor.take(this.slotOf(frame));
		return super.takeFrame(frame);
	}

	private slotOf(frame: Frame): number {
		return ((frame % this.colors) * this.framesPerColor) + Math.floor(frame / this.colors);
	}
}
