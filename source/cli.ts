import process from 'node:process';
import {dispatch} from './commands/dispatch.ts';
import {fail, installExitHandlers} from './terminal/exit.ts';

installExitHandlers();

try {
	await dispatch(process.argv.slice(2));
	// Once all is written, Node would still take its heap apart piece by piece.
	process.once('beforeExit', () => process.exit());
} catch (error) {
	fail(error);
}
