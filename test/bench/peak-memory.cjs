// Preloaded into a measured process. It leaves that process's peak memory, in KiB, in the file that PEAK_FILE names.
const fs = require('node:fs');
const process = require('node:process');

process.on('exit', () => fs.writeFileSync(process.env.PEAK_FILE, String(process.resourceUsage().maxRSS)));
