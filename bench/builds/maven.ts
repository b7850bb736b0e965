/** Compares each module's jars with its cp.txt, which `mvn dependency:build-classpath -Dmdep.outputFile=cp.txt` wrote. */

import { readFileSync } from 'node:fs';
import { basename, delimiter, dirname, relative } from 'node:path';
import { type Measurement, modulesOf, pathsUnder } from './project.js';

export function measure(root: string): Measurement {
  const modules = modulesOf(root);
  const lists = pathsUnder(root).filter((path) => basename(path) === 'cp.txt');
  const details: string[] = [];
  let count = 0;
  for (const list of lists) {
    // Sibling modules are read as sources.
    const entries = readFileSync(list, 'utf8').trim().split(delimiter);
    const expected = entries.filter((path) => path.endsWith('.jar') && !path.startsWith(root));
    const actual = modules.around(dirname(list)).jars();
    count += expected.length;
    if (expected.join() === actual.join()) continue;
    const only = (these: string[], those: string[]): string[] =>
      these.filter((path) => !those.includes(path)).map((path) => basename(path));
    const differences = [
      ...only(expected, actual).map((jar) => `-${jar}`),
      ...only(actual, expected).map((jar) => `+${jar}`),
    ];
    details.push(`${relative(root, list)}: ${differences.join(' ') || 'the order differs'}`);
  }
  const summary = `${lists.length - details.length} of ${lists.length} modules equal, ${count} jars`;
  return { summary, details, passes: lists.length > 0 && details.length === 0 };
}
