// Runs the command with the given arguments, and saves the bytecode of every function that it has called. Loading the
// bytecode of all functions would take longer than compiling those few that another command needs besides.
const { load, writeBytecode } = require('../bin/load.cjs');

process.on('exit', writeBytecode);
load('cli').main();
