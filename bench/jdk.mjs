// What the comparisons with javac share.
import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

/** The command for a tool of the JDK that JAVA_HOME or the PATH names. */
export function jdkTool(name) {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', name) : name;
}

export function javaFilesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.java') && !path.endsWith('module-info.java'))
    .map((path) => join(folder, path));
}

/** The entries of --classpath, which is the list itself or a .txt file that holds it. */
export function classpathOf(value = '') {
  const list = value.endsWith('.txt') ? readFileSync(value, 'utf8') : value;
  const entries = list.trim().split(delimiter).filter(Boolean);
  return entries.map((entry) => resolve(entry));
}
