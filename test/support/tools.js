import {spawnSync} from 'node:child_process';

/** Which of the tools that compile and trace a real program this machine lacks. */
export const missingTools = ['valgrind', 'addr2line', 'cc', 'c++']
	.filter(tool => spawnSync(tool, ['--version'], {stdio: 'ignore'}).status !== 0);
