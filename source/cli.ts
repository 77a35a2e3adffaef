import process from 'node:process';
import {version} from '../package.json';
import {parseArguments} from './commands/arguments.ts';
import {catchEveryEnding, fail} from './commands/exit.ts';
import {commandHelp} from './commands/help.ts';
import {writeStandardOutput} from './commands/standard-output.ts';

catchEveryEnding();

try {
	const request = parseArguments(process.argv.slice(2));
	if (request.version || request.help) {
		await writeStandardOutput(request.version ? `${version}\n` : commandHelp(request.command));
	} else {
		const invocation = await request.invocation();
		const {main} = await request.command.load();
		await main(invocation);
	}
} catch (error) {
	fail(error);
}
