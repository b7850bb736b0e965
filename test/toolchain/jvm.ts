import { delimiter } from 'node:path';
import { expect } from 'vitest';
import { groovyClasspath } from '../../scripts/groovy-classpath.mjs';
import type { project } from '../support/project.js';

type Project = ReturnType<typeof project>;

/** What a command prints when it runs in the project. It must succeed. */
export function stdoutOf({ spawn }: Project, command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawn(command, args);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** Compiles the files with real Groovy into the folder `classes`. `classpath` must hold Groovy's jar. */
export function compileGroovy(folder: Project, files: string[], classes: string, classpath = groovyClasspath()) {
  stdoutOf(folder, 'java', '-cp', classpath, 'org.codehaus.groovy.tools.FileSystemCompiler', '-d', classes, ...files);
}

/** Compiles the files, runs the script `main.groovy`, and returns the lines it prints. */
export function runGroovy(folder: Project, files: string[], classes = 'classes') {
  compileGroovy(folder, files, classes);
  const printed = stdoutOf(folder, 'java', '-cp', groovyClasspath() + delimiter + classes, 'main');
  return printed.trim().split(/\r?\n/);
}
