// Installs the dependencies if any is missing, then builds. It runs before `npm start` and `npm test`,
// and when npm packs the project or installs it from git.
import {execSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';

const root = fs.realpathSync(fileURLToPath(new URL('..', import.meta.url)));
// The build bundles every library, so all are development dependencies and the installed package needs none.
const {name, devDependencies} = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

/**
`npm install -g git+URL` links its temporary clone into the global prefix, unpacks the package through that link,
and deletes the clone (npm/cli#8440). With an empty folder in place of the link, the package lands where it should.
*/
function unlinkTemporaryClone() {
	const prefix = process.env.npm_config_global_prefix;
	if (!prefix || !path.basename(root).startsWith('git-clone')) {
		return;
	}

	const link = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
	if (fs.existsSync(link) && fs.lstatSync(link).isSymbolicLink() && fs.realpathSync(link) === root) {
		fs.unlinkSync(link);
		fs.mkdirSync(link);
	}
}

unlinkTemporaryClone();

if (Object.keys(devDependencies).some(module => !fs.existsSync(path.join(root, 'node_modules', module)))) {
	// The settings of the npm command that runs this script are inherited, such as --global and --dry-run.
	const install = 'npm ci --global=false --prefix . --include=dev --ignore-scripts --dry-run=false';
	// Standard input and output belong to the command that follows: a trace may be piped in, or JSON out.
	execSync(install, {cwd: root, stdio: ['ignore', 2, 2]});
}

await import('./build.js');
