#!/usr/bin/env node
import process from 'node:process';
import {version} from '../package.json';
import {parseArguments} from './commands/arguments.ts';
import {commandHelp} from './commands/help.ts';
import {clearProgress, tell} from './commands/messages.ts';
import {InputError} from './options/errors.ts';

// Leaving through `exit` lets temporary files be removed and the terminal be restored.
for (const [signal, status] of [['SIGINT', 130], ['SIGQUIT', 131], ['SIGTERM', 143]] as const) {
	process.on(signal, () => {
		clearProgress();
		process.exit(status);
	});
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
	// A reader that has seen enough, such as `head`, is no failure.
	if (error.code !== 'EPIPE') {
		tell(`Cannot write to standard output: ${error.code}.`);
	}

	process.exit(error.code === 'EPIPE' ? 0 : 2);
});

try {
	const request = parseArguments(process.argv.slice(2));
	if (request.version || request.help) {
		process.stdout.write(request.version ? `${version}\n` : commandHelp(request.command));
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
