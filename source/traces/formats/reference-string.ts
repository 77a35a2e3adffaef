import type {Format} from './format.ts';

/** Pages as people type them or paste them from a slide. Whatever no other format claims is read as this. */
export const referenceString: Format = {
	name: 'references',
	aliases: ['string'],
	summary: 'a reference string',
	detect: () => false,
	fits: () => true,
	async open(reading) {
		const {ReferenceReader} = await import('../references/reader.ts');
		return new ReferenceReader(reading);
	},
};
