// Loads the bundle with the bytecode that the build made of it, which spares each start of the command and of a
// worker the compiling. Another version of Node finds none of its own, and compiles as usual.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const filename = join(__dirname, '../dist/bundle.js');
const bytecodePath = join(__dirname, `../dist/bundle-${process.arch}-${process.versions.v8}.bytecode`);

const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined,
});
const parts = script.runInThisContext()(require, (specifier) => import(specifier), pathToFileURL(filename).href);

/** Runs one of the bundle's entry points, which scripts/build.mjs lists, and returns its exports. */
function load(name) {
  return parts[name]();
}

module.exports = { load, script, bytecodePath };
