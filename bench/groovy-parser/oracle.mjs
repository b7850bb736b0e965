import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { groovyClasspath } from '../../scripts/groovy-classpath.mjs';

/** For each file, the facts of Groovy's own tree, or null if Groovy rejects the file. */
export function groovyFacts(paths) {
  const program = fileURLToPath(new URL('GroovyFacts.java', import.meta.url));
  const output = execFileSync('java', ['-Xss64m', '-XX:+UseSerialGC', '-cp', groovyClasspath(), program], {
    input: paths.map((path) => `${path}\n`).join(''),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return output
    .split(/\r?\n/, paths.length)
    .map((line) => line.split('\t'))
    .map(([verdict, ...facts]) => (verdict === 'accepted' ? facts : null));
}
