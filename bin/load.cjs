// Loads the bundle with the bytecode that the build made of it, which spares each start of the command and of a
// worker the compiling. Without bytecode that fits, it compiles as usual.
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');
const { crc32 } = require('node:zlib');

const filename = join(__dirname, '../dist/bundle.js');
const runtime = `${process.platform}-${process.arch}-${process.version}-${process.versions.v8}`;
const bytecodePath = join(__dirname, `../dist/bundle-${runtime}.bytecode`);
const bundle = readFileSync(filename);
/** The file has a checksum of this many characters, and then the bytecode. A multiple of 8 keeps that aligned. */
const CHECKSUM_LENGTH = 40;

/**
 * V8 compares only its own version and the length of the source. It would run the bytecode of another bundle, and
 * crashes on one that is damaged. CRC-32 is several times quicker than SHA-1, but came only with Node 20.15.
 */
function checksumOf(bytecode) {
  if (crc32) return String(crc32(bytecode, crc32(bundle, crc32(runtime)))).padStart(CHECKSUM_LENGTH, '0');
  return require('node:crypto').createHash('sha1').update(runtime).update(bundle).update(bytecode).digest('hex');
}

function readBytecode() {
  try {
    const file = readFileSync(bytecodePath);
    const bytecode = file.subarray(CHECKSUM_LENGTH);
    return file.toString('latin1', 0, CHECKSUM_LENGTH) === checksumOf(bytecode) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

const script = new Script(bundle.toString('latin1'), { filename, cachedData: readBytecode() });
const parts = script.runInThisContext()(require, (specifier) => import(specifier), pathToFileURL(filename).href);

/** Runs one of the bundle's entry points, which scripts/build.mjs lists, and returns its exports. */
function load(name) {
  return parts[name]();
}

/** Saves the bytecode of every function that has been called so far. */
function writeBytecode() {
  const bytecode = script.createCachedData();
  writeFileSync(bytecodePath, Buffer.concat([Buffer.from(checksumOf(bytecode)), bytecode]));
}

module.exports = { load, script, writeBytecode };
