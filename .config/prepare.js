// Installs the dependencies if any is missing, then builds. It runs before `npm start`, `npm test` and `npm pack`.
import {execSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
// The build bundles every library, so all are development dependencies and the installed package needs none.
const {devDependencies} = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

if (Object.keys(devDependencies).some(module => !fs.existsSync(path.join(root, 'node_modules', module)))) {
	// Standard input and output belong to the command that follows: a trace may be piped in, or JSON out.
	execSync('npm ci --include=dev --ignore-scripts --dry-run=false', {cwd: root, stdio: ['ignore', 2, 2]});
}

await import('./build.js');
