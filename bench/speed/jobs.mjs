import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { groovyClasspath } from '../../scripts/groovy-classpath.mjs';
import { sourcesIn } from '../groovy-parser/sources.mjs';
import { multiplied, stagedRepository } from './corpus.mjs';
import { jvmshift } from './measure.mjs';

const UNWRAP = ['-t', 'optional-unwrap'];
const DEPRECATED = ['-t', 'deprecated-constructors'];

function javacOn(module, scratch) {
  const list = join(scratch, 'sources.txt');
  const sources = sourcesIn(module, 'java').filter((path) => !path.endsWith('module-info.java'));
  writeFileSync(list, sources.map((path) => JSON.stringify(path)).join('\n'));
  const flags = ['-Xlint:deprecation', '-proc:none', '--patch-module', `java.base=${module}`];
  return { words: ['javac', ...flags, '-d', join(scratch, 'classes'), `@${list}`] };
}

/** Groovy's parser up to its conversion phase, in one JVM, from classes that were compiled beforehand. */
function groovyParserOn(folder, scratch) {
  const jar = groovyClasspath();
  const classes = join(scratch, 'groovy-parser');
  execFileSync('javac', [
    '-cp',
    jar,
    '-d',
    classes,
    fileURLToPath(new URL('../groovy-parser/GroovyFacts.java', import.meta.url)),
  ]);
  return {
    words: ['java', '-Xss16m', '-cp', jar + delimiter + classes, 'GroovyFacts'],
    input: sourcesIn(folder, 'groovy').join('\n'),
  };
}

/**
 * Each job sets up our command and its peer's, or gives nothing where the folders lack what it needs. `goal` is the
 * least that the peer's time divided by ours should be.
 */
export function jobsFor({ folder, groovyFolder, astGrep, scratch }) {
  const search = (pattern) => ({
    words: [astGrep(), 'run', '--lang', 'java', '--pattern', pattern, '.'],
    cwd: folder,
    exits: [0, 1],
  });
  const base = join(folder, 'java.base');
  let tenfold;
  const scaling = (args) => () => [
    jvmshift((tenfold ??= multiplied(folder, 10, scratch)), args),
    jvmshift(folder, args),
  ];
  return {
    unwrap: {
      title: 'optional-unwrap --dry',
      peer: 'ast-grep',
      goal: 4,
      setUp: () => [jvmshift(folder, [...UNWRAP, '--dry']), search('$O.isPresent() ? $O.get() : null')],
    },
    deprecated: {
      title: 'deprecated-constructors --check',
      peer: 'ast-grep',
      goal: 1.5,
      setUp: () => [jvmshift(folder, [...DEPRECATED, '--check']), search('new Integer($A)')],
    },
    javac: {
      title: 'the same on java.base',
      peer: 'javac -Xlint:deprecation',
      goal: 10,
      setUp: () => existsSync(base) && [jvmshift(base, [...DEPRECATED, '--check']), javacOn(base, scratch)],
    },
    find: {
      title: "find 'return $X;'",
      peer: 'ast-grep',
      goal: 1,
      setUp: () => [jvmshift(folder, ['find', 'return $X;']), search('return $X;')],
    },
    hook: {
      title: 'both transforms, --staged --check',
      peer: 'node -e 0',
      goal: 1 / 4,
      isQuick: true,
      setUp() {
        const { top, stageNext } = stagedRepository(folder, scratch);
        return [
          { ...jvmshift(top, [...UNWRAP, ...DEPRECATED, '--staged', '--check']), prepare: stageNext },
          { words: [process.execPath, '-e', '0'] },
        ];
      },
    },
    groovy: {
      title: 'parse --check on Groovy',
      peer: "Groovy's parser",
      goal: 10,
      setUp: () =>
        groovyFolder && [
          // A compiler's own tests hold files that are broken on purpose.
          jvmshift(groovyFolder, ['parse', '--check', '--extensions', 'groovy,gvy,gy,gsh,gradle,jenkinsfile'], [0, 2]),
          groovyParserOn(groovyFolder, scratch),
        ],
    },
    threads: {
      title: 'parse --check, two threads',
      peer: 'one thread',
      goal: 1.7,
      setUp: () => ['2', '1'].map((count) => jvmshift(folder, ['parse', '--check', '--cpus', count])),
    },
    'unwrap-tenfold': {
      title: 'optional-unwrap on ten times the files',
      peer: 'on them once',
      goal: 1 / 11,
      setUp: scaling([...UNWRAP, '--dry']),
    },
    'deprecated-tenfold': {
      title: 'deprecated-constructors on ten times the files',
      peer: 'on them once',
      goal: 1 / 11,
      setUp: scaling([...DEPRECATED, '--check']),
    },
  };
}
