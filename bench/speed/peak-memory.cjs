// Preloaded into a measured process. The figure, in kB, covers all of its threads.
const { writeSync } = require('node:fs');

process.on('exit', () => writeSync(2, `\npeak memory: ${process.resourceUsage().maxRSS}\n`));
