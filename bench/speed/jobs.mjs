import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { groovyClasspath } from '../../scripts/groovy-classpath.mjs';
import { sourcesIn } from '../groovy-parser/sources.mjs';
import { generatedClass, multiplied, stagedRepository } from './corpus.mjs';
import { jvmshift, race } from './measure.mjs';

const UNWRAP = ['-t', 'optional-unwrap'];
const DEPRECATED = ['-t', 'deprecated-constructors'];
const OPEN_REWRITE = 'org.openrewrite.maven:rewrite-maven-plugin:6.1.4';
const GENERATED_METHODS = 20_000;

const cold = (folder, args, exits) => jvmshift(folder, [...args, '--no-cache'], exits);
const renaming = (method, to) => ['-t', 'rename-method', '--method', method, '--to', to, '--dry'];

function hookIn(folder, scratch) {
  const { top, stageNext } = stagedRepository(folder, scratch);
  return [
    { ...jvmshift(top, [...UNWRAP, ...DEPRECATED, '--staged', '--check']), prepare: stageNext },
    { words: [process.execPath, '-e', '0'] },
  ];
}

function javacOn(folder, scratch, more = []) {
  const list = join(scratch, 'sources.txt');
  const sources = sourcesIn(folder, 'java').filter((path) => !path.endsWith('module-info.java'));
  writeFileSync(list, sources.map((path) => JSON.stringify(path)).join('\n'));
  const flags = ['-Xlint:deprecation', '-proc:none', '-encoding', 'ISO-8859-1', ...more];
  return { words: ['javac', ...flags, '-d', join(scratch, 'classes'), `@${list}`] };
}

/** The first call downloads the plugin, and the others work offline. */
function openRewriteOn(folder, method, scratch) {
  const recipe = join(scratch, 'rewrite.yml');
  const step = { 'org.openrewrite.java.ChangeMethodName': { methodPattern: method, newMethodName: 'renamed' } };
  writeFileSync(
    recipe,
    JSON.stringify({ type: 'specs.openrewrite.org/v1beta/recipe', name: 'a.B', recipeList: [step] }),
  );
  const words = [
    '-q',
    `${OPEN_REWRITE}:dryRunNoFork`,
    `-Drewrite.configLocation=${recipe}`,
    '-Drewrite.activeRecipes=a.B',
  ];
  execFileSync('mvn', words, { cwd: folder });
  return { words: ['mvn', '--offline', ...words], cwd: folder };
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
export function jobsFor({ folder, groovyFolder, mavenFolder, method, libraryFolder, astGrep, scratch }) {
  const search = (pattern) => ({
    words: [astGrep(), 'run', '--lang', 'java', '--pattern', pattern, '.'],
    cwd: folder,
    exits: [0, 1],
  });
  const base = join(folder, 'java.base');
  let tenfold;
  const scaling = (args) => () => [cold((tenfold ??= multiplied(folder, 10, scratch)), args), cold(folder, args)];
  return {
    unwrap: {
      title: 'optional-unwrap --dry',
      peer: 'ast-grep',
      goal: 6,
      setUp: () => [cold(folder, [...UNWRAP, '--dry']), search('$O.isPresent() ? $O.get() : null')],
    },
    deprecated: {
      title: 'deprecated-constructors --check',
      peer: 'ast-grep',
      goal: 2,
      setUp: () => [cold(folder, [...DEPRECATED, '--check']), search('new Integer($A)')],
    },
    again: {
      title: 'the same, run again',
      peer: 'ast-grep',
      goal: 8,
      setUp() {
        const command = jvmshift(stagedRepository(folder, scratch).top, [...DEPRECATED, '--check']);
        race([command], 1, scratch);
        return [command, search('new Integer($A)')];
      },
    },
    library: {
      title: 'deprecated-constructors on a library',
      peer: 'javac -Xlint:deprecation',
      goal: 12,
      setUp: () => libraryFolder && [cold(libraryFolder, [...DEPRECATED, '--check']), javacOn(libraryFolder, scratch)],
    },
    javac: {
      title: 'the same on java.base',
      peer: 'javac -Xlint:deprecation',
      goal: 10,
      setUp: () =>
        existsSync(base) && [
          cold(base, [...DEPRECATED, '--check']),
          javacOn(base, scratch, ['--patch-module', `java.base=${base}`]),
        ],
    },
    find: {
      title: "find 'return $X;'",
      peer: 'ast-grep',
      goal: 1.25,
      setUp: () => [cold(folder, ['find', 'return $X;']), search('return $X;')],
    },
    'find-method': {
      title: "find --method 'java.util.List size()'",
      peer: 'ast-grep',
      goal: 1,
      setUp: () => [cold(folder, ['find', '--method', 'java.util.List size()']), search('$L.size()')],
    },
    rename: {
      title: 'rename-method on Optional.orElseThrow() --dry',
      peer: 'ast-grep',
      goal: 4,
      setUp: () => [cold(folder, renaming('java.util.Optional orElseThrow()', 'getOrThrow')), search('$L.size()')],
    },
    'rename-maven': {
      title: 'rename-method in a Maven project',
      peer: "OpenRewrite's Maven plugin",
      goal: 20,
      setUp: () =>
        mavenFolder &&
        method && [cold(mavenFolder, renaming(method, 'renamed')), openRewriteOn(mavenFolder, method, scratch)],
    },
    hook: {
      title: 'both transforms, --staged --check',
      peer: 'node -e 0',
      goal: 1 / 4,
      isQuick: true,
      setUp: () => hookIn(folder, scratch),
    },
    'hook-maven': {
      title: 'the same in a Maven project',
      peer: 'node -e 0',
      goal: 1 / 4,
      isQuick: true,
      setUp: () => mavenFolder && hookIn(mavenFolder, scratch),
    },
    verification: {
      title: 'optional-unwrap --dry',
      peer: 'with --no-verify',
      goal: 1 / 1.1,
      setUp: () => [[], ['--no-verify']].map((flags) => cold(folder, [...UNWRAP, '--dry', ...flags])),
    },
    generated: {
      title: `optional-unwrap --dry on one file of ${GENERATED_METHODS} methods`,
      peer: 'on a tenth of them',
      goal: 1 / 11,
      setUp: () => [1, 10].map((part) => cold(generatedClass(GENERATED_METHODS / part, scratch), [...UNWRAP, '--dry'])),
    },
    groovy: {
      title: 'parse --check on Groovy',
      peer: "Groovy's parser",
      goal: 10,
      setUp: () =>
        groovyFolder && [
          // A compiler's own tests hold files that are broken on purpose.
          cold(groovyFolder, ['parse', '--check', '--extensions', 'groovy,gvy,gy,gsh,gradle,jenkinsfile'], [0, 2]),
          groovyParserOn(groovyFolder, scratch),
        ],
    },
    threads: {
      title: 'parse --check, two threads',
      peer: 'one thread',
      goal: 1.7,
      setUp: () => ['2', '1'].map((count) => cold(folder, ['parse', '--check', '--cpus', count])),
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
