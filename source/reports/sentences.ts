import type {Event} from '../log/events.ts';
import {containerSentences} from './container-sentences.ts';
import {decisionSentences} from './decision-sentences.ts';
import {machineSentences} from './machine-sentences.ts';
import {processSentences} from './process-sentences.ts';
import type {EventSentence, SentenceTable, Setting} from './sentence-table.ts';

export {columnValue} from './container-sentences.ts';
export {reasonFor, tieSentence} from './decision-sentences.ts';
export {
	address, byteText, offsetText, physicalAddress, virtualAddress,
} from './machine-sentences.ts';
export type {Setting} from './sentence-table.ts';

const sentences: SentenceTable = {
	...machineSentences, ...decisionSentences, ...processSentences, ...containerSentences,
};

/** What one event means, in plain words. */
export function sentenceFor(event: Event, setting: Setting): string {
	const sentence = sentences[event.type] as EventSentence<Event>;
	return sentence(event, 'page' in event ? setting.trace.pages.label(event.page) : '', setting);
}
