// Damages real files at random, and compares the verdicts of jvmshift and javac on each result.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { classpathOf, javaFilesIn, jdkTool } from '../jdk.mjs';
import { openProject, withJavaTree } from './checker.mjs';
import { javacErrors } from './javac.mjs';

const USAGE = `usage: node bench/errors/mutate.mjs [options] FOLDER
  --classpath LIST   jars and class folders, or a .txt file that holds the list
  --count N          how many mutants to make (500)
  --seed N           the same seed makes the same mutants (1)`;

const RELEASE = 17;
const STATEMENTS = [
  'expression_statement',
  'local_variable_declaration',
  'return_statement',
  'throw_statement',
  'if_statement',
  'break_statement',
];
const EXPRESSIONS = [
  'method_invocation',
  'object_creation_expression',
  'binary_expression',
  'field_access',
  'cast_expression',
  'lambda_expression',
  'method_reference',
  'string_literal',
  'null_literal',
  'decimal_integer_literal',
];
const MEMBERS = ['method_declaration', 'field_declaration', 'constructor_declaration'];
const TYPES = ['type_identifier', 'generic_type', 'integral_type', 'boolean_type', 'void_type'];
const MODIFIERS = ['final', 'static', 'private', 'abstract'];

/** Each with the node types that it works on, and the new text of such a node. `other` is another one of the file. */
const MUTATIONS = {
  'delete a statement': [STATEMENTS, () => ''],
  'repeat a statement': [STATEMENTS, (node) => `${node.text} ${node.text}`],
  'replace a statement': [STATEMENTS, (_, other) => other.text],
  'move a statement into a lambda': [STATEMENTS, (node) => `((Runnable) () -> { ${node.text} }).run();`],
  'replace an expression': [EXPRESSIONS, (_, other) => other.text],
  'replace a name': [['identifier'], (_, other) => other.text],
  'replace a type': [TYPES, (_, other) => other.text],
  'replace type arguments': [['type_arguments'], (_, other) => other.text],
  'reverse the arguments': [['argument_list'], (node) => `(${node.namedChildren.map(({ text }) => text).reverse()})`],
  'drop a cast': [['cast_expression'], (node) => node.field('value').text],
  'use var': [['local_variable_declaration'], (node) => node.text.replace(node.field('type').text, 'var')],
  'add a modifier': [
    [...MEMBERS, 'local_variable_declaration', 'formal_parameter', 'class_declaration'],
    (node, _, pick) => `${pick(MODIFIERS)} ${node.text}`,
  ],
  'drop a modifier': [['public', ...MODIFIERS], () => ''],
  'delete a member or clause': [
    [...MEMBERS, 'throws', 'import_declaration', 'superclass', 'super_interfaces', 'catch_clause'],
    () => '',
  ],
};

function picker(seed) {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}

function mutantOf(path, pick) {
  const [source, name] = [readFileSync(path, 'utf8'), pick(Object.keys(MUTATIONS))];
  const [types, rewrite] = MUTATIONS[name];
  return withJavaTree(source, ({ root }) => {
    const nodes = root.descendants(types);
    const node = pick(nodes);
    const replacement = node && rewrite(node, pick(nodes), pick);
    if (!node || replacement === node.text) return undefined;
    const text = source.slice(0, node.start) + replacement + source.slice(node.end);
    const change = [node.text, replacement].map((code) => code.replace(/\s+/g, ' ').slice(0, 80)).join(' => ');
    return { path, name, line: node.line, change, text };
  });
}

/** Those that do not parse are left out, as the runner refuses them before any check. */
function checkedMutants({ root, classpath, count, seed }) {
  const project = openProject({ root, classpath, release: RELEASE });
  const [paths, pick] = [javaFilesIn(root).sort(), picker(seed)];
  const mutants = [];
  for (let tries = 0; mutants.length < count && tries < 100 * count; tries++) {
    const mutant = mutantOf(pick(paths), pick);
    const result = mutant && project.check(mutant.path, mutant.text);
    if (result) mutants.push({ ...mutant, ours: result.errors });
  }
  return mutants;
}

/** Each mutant is compiled on its own, against the classes of the unchanged project. */
function judge(mutants, { root, classpath }, scratch) {
  const [classes, list] = [join(scratch, 'classes'), join(scratch, 'files')];
  const options = ['--release', String(RELEASE), '-classpath', [classes, ...classpath].join(delimiter)];
  writeFileSync(
    list,
    javaFilesIn(root)
      .map((path) => JSON.stringify(path))
      .join('\n'),
  );
  execFileSync(jdkTool('javac'), [...options, '-proc:none', '-encoding', 'UTF-8', '-d', classes, `@${list}`], {
    stdio: 'pipe',
  });
  const compilations = mutants.map(({ path, text }, index) => {
    const file = join(scratch, String(index), basename(path));
    mkdirSync(join(scratch, String(index)));
    writeFileSync(file, text);
    return [...options, file];
  });
  return javacErrors(compilations).map((errors) => errors.map((error) => error.replace(/^.*?\.java:/, '')));
}

function compare(settings, scratch) {
  const mutants = checkedMutants(settings);
  const counts = { 'both accept': 0, 'both reject': 0, missed: 0, 'false error': 0 };
  judge(mutants, settings, scratch).forEach(([theirs], index) => {
    const { path, name, line, change, ours } = mutants[index];
    const outcome = theirs ? (ours[0] ? 'both reject' : 'missed') : ours[0] ? 'false error' : 'both accept';
    counts[outcome]++;
    if (outcome.startsWith('both')) return;
    console.log(`${outcome}: ${relative(settings.root, path)}:${line}: ${name}: ${change}`);
    console.log(`    ${theirs ?? `${ours[0].line}: ${ours[0].message}`}`);
  });
  console.log(
    Object.entries(counts)
      .map(([outcome, count]) => `${outcome}: ${count}`)
      .join(', '),
  );
  return counts['false error'] > 0 ? 1 : 0;
}

const scratch = mkdtempSync(join(tmpdir(), 'jvmshift-mutants-'));
try {
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({
    options: { classpath: text, count: text, seed: text },
    allowPositionals: true,
  });
  if (positionals.length !== 1) throw new Error(USAGE);
  const numbers = { count: Number(values.count ?? 500), seed: Number(values.seed ?? 1) };
  process.exitCode = compare(
    { root: resolve(positionals[0]), classpath: classpathOf(values.classpath), ...numbers },
    scratch,
  );
} catch (error) {
  console.error(error.message === USAGE ? USAGE : error);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
