import { delimiter } from 'node:path';
import { expect } from 'vitest';
import { groovyClasspath } from '../../../scripts/groovy-classpath.mjs';
import type { project } from '../../support/project.js';

/** Compiles the files with real Groovy into `folder`, runs the script `main.groovy`, and returns the lines it prints. */
export function runGroovy({ spawn }: ReturnType<typeof project>, files: string[], folder = 'classes') {
  const jar = groovyClasspath();
  const compiled = spawn('java', ['-cp', jar, 'org.codehaus.groovy.tools.FileSystemCompiler', '-d', folder, ...files]);
  expect(compiled.status, compiled.stderr).toBe(0);
  const ran = spawn('java', ['-cp', jar + delimiter + folder, 'main']);
  expect(ran.status, ran.stderr).toBe(0);
  return ran.stdout.trim().split(/\r?\n/);
}
