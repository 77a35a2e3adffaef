import process from 'node:process';
import {version} from '../package.json';
import {parseArguments} from './commands/arguments.ts';
import {commandHelp} from './commands/help.ts';
import {clearProgress, tell} from './commands/messages.ts';
import {writeStandardOutput} from './commands/standard-output.ts';
import {InputError} from './options/errors.ts';

// Leaving through `exit` lets temporary files be removed and the terminal be restored.
for (const [signal, status] of [['SIGINT', 130], ['SIGQUIT', 131], ['SIGTERM', 143]] as const) {
	process.on(signal, () => {
		clearProgress();
		process.exit(status);
	});
}

try {
	const request = parseArguments(process.argv.slice(2));
	if (request.version || request.help) {
		await writeStandardOutput(request.version ? `${version}\n` : commandHelp(request.command));
	} else {
		const invocation = request.invocation();
		const {main} = await request.command.load();
		await main(invocation);
	}
} catch (error) {
	if (!(error instanceof InputError)) {
		throw error;
	}

	tell(error.message);
	// Standard input may still be open, and would keep the process waiting.
	process.exit(2);
}
