// Loads the bundle with the bytecode that the build made of it, which spares each start of the command and of a
// worker the compiling. Another version of Node finds none of its own, and compiles as usual.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, '../dist/bundle.js');
const bytecodePath = join(__dirname, `../dist/bundle-${process.arch}-${process.versions.v8}.bytecode`);

function compile(cachedData) {
  return new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
}

let parts;

/** Runs one of the bundle's entry points, which scripts/build.mjs lists, and returns its exports. */
function load(name) {
  parts ??= compile(existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined).runInThisContext()(
    require,
    (specifier) => import(specifier),
    filename,
  );
  return parts[name]();
}

module.exports = { load, compile, bytecodePath };
