import {ReferenceReader} from '../references/reader.ts';
import type {Format} from './format.ts';

/** Pages as people type them or paste them from a slide. Whatever no other format claims is read as this. */
export const referenceString: Format = {
	name: 'references',
	aliases: ['string'],
	summary: 'a reference string',
	detect: () => false,
	fits: () => true,
	open: reading => new ReferenceReader(reading),
};
