// Runs the command with the given arguments, and saves the bytecode of every function that it has called. Loading the
// bytecode of all functions would take longer than compiling those few that another command needs besides.
const { writeFileSync } = require('node:fs');
const { bytecodePath, load, script } = require('../bin/load.cjs');

process.on('exit', () => writeFileSync(bytecodePath, script.createCachedData()));
load('cli').main();
