/**
 * Counts the declarations of libraries that get a version from the build. A declaration is a line of a script. Those
 * that the reader never comes to are found by a plain search, and count against it.
 */

import { readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { keyOf, type Origin } from '../../src/project/build/dependencies.js';
import type { ModuleFolder } from '../../src/project/build/modules.js';
import { blankCommentsAndStrings } from '../../src/syntax/lexer.js';
import { type Measurement, modulesOf, pathsUnder } from './project.js';

const GOAL = 0.9;
const DECLARATION =
  /^\s*(?:\w+(?:Implementation|Api|CompileOnly)|implementation|api|compileOnly|(?:testC|c)ompile)(?: +|\()[\w"]/;
const NO_LIBRARY = /\b(?:project|projects|rootProject|files|fileTree|sourceSets|gradleApi|gradleTestKit|localGroovy)\b/;

const placeOf = ({ path, line }: Origin): string => `${path}:${line}`;

/** For each declaration that the module reads, whether it gets a version. */
function verdictsOf(module: ModuleFolder): [Origin | undefined, boolean][] {
  const { dependencies = [], platforms = [], constraints = [], unreadable = [] } = module.build?.requests() ?? {};
  const libraries = module.resolution()?.libraries ?? [];
  const versioned = libraries.filter(({ dependency, isAssumed }) => dependency.version && !isAssumed);
  const keys = new Set(versioned.map(({ dependency }) => keyOf(dependency)));
  return [
    ...[...dependencies, ...platforms, ...constraints].map((each): [Origin | undefined, boolean] => [
      each.origin,
      Boolean(each.version) || keys.has(keyOf(each)),
    ]),
    ...unreadable.map(({ origin }): [Origin, boolean] => [origin, false]),
  ];
}

export function measure(root: string): Measurement {
  const paths = pathsUnder(root);
  const scripts = paths.filter((path) => /[^/\\]\.gradle(\.kts)?$/.test(path));
  const modules = modulesOf(root);
  const homes = new Set([...scripts.map(dirname), ...paths].map((folder) => modules.around(folder)));
  const verdicts = new Map<string, boolean>();
  for (const [origin, hasVersion] of [...homes].filter(({ build }) => build?.tool === 'gradle').flatMap(verdictsOf)) {
    if (origin) verdicts.set(placeOf(origin), hasVersion && verdicts.get(placeOf(origin)) !== false);
  }
  const unreached = scripts.flatMap((path) => {
    const code = blankCommentsAndStrings(readFileSync(path, 'utf8'), 'groovy');
    const lines = readFileSync(path, 'utf8').split('\n');
    let offset = 0;
    return lines.flatMap((text, index) => {
      const line = code.slice(offset, (offset += text.length + 1));
      const place = placeOf({ path, line: index + 1 });
      return DECLARATION.test(line) && !NO_LIBRARY.test(line) && !verdicts.has(place) ? [place] : [];
    });
  });
  const failed = [...verdicts].filter(([, hasVersion]) => !hasVersion).map(([place]) => place);
  const total = verdicts.size + unreached.length;
  const share = (verdicts.size - failed.length) / total;
  return {
    summary: `${(share * 100).toFixed(1)}% of ${total} declarations; ${failed.length} without a version, ${unreached.length} not reached`,
    details: [
      ...failed.map((place) => `no version: ${relative(root, place)}`),
      ...unreached.map((place) => `not reached: ${relative(root, place)}`),
    ],
    passes: share >= GOAL,
  };
}
