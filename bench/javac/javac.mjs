// javac's side of the comparison.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { javaFilesIn, jdkTool } from '../jdk.mjs';

const PROGRAM = fileURLToPath(new URL('Attribute.java', import.meta.url));

function attribute({ folders, classpath, module }, output, scratch) {
  const list = join(scratch, 'files');
  writeFileSync(list, folders.flatMap(javaFilesIn).join('\n'));
  const options = ['-proc:none', '-nowarn', '-classpath', classpath.join(delimiter) || scratch];
  if (module) options.push('--patch-module', `${module}=${folders.join(delimiter)}`);
  const java = jdkTool('java');
  const flags = ['-Xss16m', '-Xmx3g', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];
  const { status, error } = spawnSync(java, [...flags, PROGRAM, list, output, ...options], { stdio: 'inherit' });
  if (status !== 0) throw new Error(error ? `${java} did not start: ${error.message}` : 'the sources do not compile');
}

function parse(text) {
  const files = new Map();
  let rows = [];
  for (const line of text.split(/\r?\n/)) {
    if (line.includes('\t')) rows.push(line);
    else if (line) files.set(line, (rows = []));
  }
  return files;
}

/** The rows of each file, by its path. With `cache`, javac runs only if that file does not exist yet. */
export function javacRows(settings) {
  if (settings.cache && existsSync(settings.cache)) return parse(readFileSync(settings.cache, 'utf8'));
  const scratch = mkdtempSync(join(tmpdir(), 'jvmshift-javac-'));
  try {
    const output = join(scratch, 'rows');
    attribute(settings, output, scratch);
    if (settings.cache) copyFileSync(output, settings.cache);
    return parse(readFileSync(output, 'utf8'));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
