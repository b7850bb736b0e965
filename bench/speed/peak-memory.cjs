// Preloaded into a measured process. The figure, in kB, covers all of its threads.
const { writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

if (isMainThread) process.on('exit', () => writeSync(2, `\npeak memory: ${process.resourceUsage().maxRSS}\n`));
