import process from 'node:process';
import {dispatch} from './commands/dispatch.ts';
import {fail, installExitHandlers} from './terminal/exit.ts';

installExitHandlers();

try {
	await dispatch(process.argv.slice(2));
} catch (error) {
	fail(error);
}
