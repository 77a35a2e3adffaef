// The panel `translation`: the figure where there is room for it, and a list where there is not.
import type {Size} from '../drawing/lines.tsx';
import {
	fit, range, spaces, type Line,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {figureLines} from './figure.ts';
import {listHeight, listLines} from './list.ts';
import {heightAt, planFor, scalesOf} from './plan.ts';
import {walkOf} from './walk.ts';

export type TranslationPicture = {
	/** Of the figure, or else all that it was offered. */
	width: number;
	/** The rows of the list, from the least to the most. */
	listHeights: number[];
	/** The rows of the figure: the least, those for all that it must show, then better and better. */
	figureHeights: number[];
	/** Whether so many rows hold the figure. */
	isFigure(height: number): boolean;
	lines(size: Size): Line[];
};

export function translationPicture(scene: Scene, width: number): TranslationPicture {
	const walk = walkOf(scene);
	const plan = planFor(walk, width);
	const scales = plan ? scalesOf(walk, plan) : [];
	const figureHeights = scales.map(scale => heightAt(walk, plan!, scale));
	return {
		width: plan?.width ?? width,
		listHeights: [3, listHeight(walk), listHeight(walk) + 1],
		figureHeights,
		isFigure: height => figureHeights.some(rows => rows <= height),
		lines(size) {
			const best = figureHeights.findLastIndex(rows => rows <= size.height);
			if (plan === undefined || best === -1) {
				return listLines(walk, size).map(line => fit(line, size.width));
			}

			const margin = Math.floor((size.width - plan.width) / 2);
			const above = range(Math.floor((size.height - figureHeights[best]) / 2)).map((): Line => []);
			const figure = figureLines(walk, plan, scales[best], size.width - margin);
			return [...above, ...figure.map(line => [spaces(margin), ...line])];
		},
	};
}
