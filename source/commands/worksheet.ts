import {findVariants} from '../analysis/worksheet/variants.ts';
import {descriptorOutput, openOutput, type Output} from '../files/destination.ts';
import {complete} from '../inputs/feedback.ts';
import {worksheetDocuments, worksheetRequest} from '../inputs/worksheet.ts';
import type {Invocation} from '../options/command.ts';
import {worksheetReport} from '../reports/worksheet/report.ts';
import {progressLine, tell} from '../terminal/messages.ts';

export async function main({words, given}: Invocation): Promise<void> {
	const documents = worksheetDocuments(given);
	const variants = await complete('Searching', findVariants(worksheetRequest(words, given, tell)), progressLine);
	const input = given.userPolicies?.flatMap(({file}) => file ?? []);
	const outputs: Output[] = [];
	for (const document of documents) {
		const {output = '-'} = document;
		outputs.push(output === '-' ? descriptorOutput(1, 'standard output') : await openOutput(output, input));
		await outputs.at(-1)!.write([...worksheetReport(variants, document)].join(''));
	}

	// Neither file is replaced until both are whole, so that a failure cannot pair a new exam with an old key.
	for (const output of outputs) {
		output.publish();
	}
}
