// Describes what a user sees of the built package, apart from its types, as facts that later releases must keep.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../support/project.js';

/** Lists of facts under headings. */
export type Facts = readonly string[] | { readonly [heading: string]: Facts };

/** A folder with the files of __testfixtures__/outputs, and the command line run in it. */
interface Sample {
  readonly dir: string;
  jvmshift(args: string[]): { stdout: string };
}

/** The released facts that no longer hold. New ones do not matter. */
export function lostFacts(released: Facts, today: Facts | undefined, path: string[] = []): string[] {
  if (today === undefined) return [`${path.join(' > ')} is gone`];
  if (Array.isArray(released)) {
    const lost = released.filter((fact) => !(Array.isArray(today) && today.includes(fact)));
    return lost.map((fact) => `${path.join(' > ')} has lost "${fact}"`);
  }
  const headings = new Map(Object.entries(today));
  return Object.entries(released).flatMap(([key, facts]) => lostFacts(facts, headings.get(key), [...path, key]));
}

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

/** An entry point as package.json resolves it. */
function load(entry: string) {
  return import(pathToFileURL(join(ROOT, readJson('package.json').exports[entry].default)).href);
}

function mapValues<Value>(record: Record<string, Value>, convert: (value: Value, key: string) => Facts) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));
}

function grouped(facts: Iterable<readonly [heading: string, fact: string]>) {
  const groups: Record<string, string[]> = {};
  for (const [heading, fact] of facts) groups[heading] = [...new Set([...(groups[heading] ?? []), fact])].sort();
  return groups;
}

async function describeExports() {
  const { bin, exports } = readJson('package.json');
  const library = await load('.');
  const valuesOf = (module: object) => mapValues({ ...module }, (value) => [typeof value]);
  return {
    bin: Object.keys(bin).filter((name) => existsSync(join(ROOT, bin[name]))),
    exports: mapValues<string | object>(exports, (target) =>
      typeof target === 'string' ? [target] : Object.keys(target),
    ),
    jvmshift: valuesOf(library),
    'jvmshift/testing': valuesOf(await load('./testing')),
    kinds: mapValues<string[]>({ ...library.kinds }, (types) => [...types]),
  };
}

/** The rows of a help, such as `  -c, --cpus N  use at most N threads`. Choices are listed in brackets at the end. */
export function flagsIn(help: string) {
  const rows = help.matchAll(/^ +(?:(-\w), )?(--[\w-]+)( \S)?(.*)$/gm);
  return Object.fromEntries(
    [...rows].map(([, short, flag, value, rest]) => {
      const choices = /\((\w+(?:, \w+)+)[;)][^(]*$/.exec(rest!)?.[1]?.split(', ') ?? [];
      return [flag!, [value ? 'value' : 'switch', ...(short ? [short] : []), ...choices.map((one) => `=${one}`)]];
    }),
  );
}

function describeCommands({ jvmshift }: Sample) {
  const help = jvmshift(['--help']).stdout;
  const names = [...help.slice(help.search(/^Commands/m)).matchAll(/^ {2}([a-z][\w-]*) {2}/gm)].map((row) => row[1]!);
  const commands = names.map((name) => [`jvmshift ${name}`, flagsIn(jvmshift([name, '--help']).stdout)]);
  return { jvmshift: flagsIn(help), ...Object.fromEntries(commands) };
}

export interface ListedTransform {
  readonly name: string;
  readonly options?: Record<string, { type: string; required?: boolean; default?: unknown; choices?: unknown[] }>;
}

export const flagOf = (option: string) => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export function listTransforms({ jvmshift }: Sample): ListedTransform[] {
  return JSON.parse(jvmshift(['list', '--format', 'json']).stdout).transforms;
}

function describeTransforms(sample: Sample) {
  const described = listTransforms(sample).map(({ name, options = {} }) => {
    const flags = flagsIn(sample.jvmshift(['-t', name, '--help']).stdout);
    const facts = Object.entries(options).map(([option, spec]) => [
      flagOf(option),
      [
        ...(flags[flagOf(option)] ?? []),
        spec.type,
        ...(spec.required ? [] : ['optional']),
        ...(spec.default === undefined ? [] : [`default ${JSON.stringify(spec.default)}`]),
      ],
    ]);
    return [name, Object.fromEntries(facts)];
  });
  return Object.fromEntries(described);
}

interface Schema {
  readonly $ref?: string;
  readonly type?: string | string[];
  readonly enum?: string[];
  readonly properties?: Record<string, Schema>;
  readonly items?: Schema;
  readonly allOf?: Schema[];
  readonly anyOf?: Schema[];
  readonly oneOf?: Schema[];
}

/** Each key with the kinds of value that it takes, however the schema is split into definitions. */
export function keysOfSchema(root: Schema) {
  /** A rule's conditions nest without end, so a definition is not entered from within itself. */
  function* keysOf(schema: Schema, path: string, entered: readonly string[]): Generator<[string, string]> {
    const { $ref, type = [], properties = {}, items, allOf = [], anyOf = [], oneOf = [] } = schema;
    for (const kind of [type, (schema.enum ?? []).map((value) => `=${value}`)].flat()) yield [path || '.', kind];
    for (const part of [...allOf, ...anyOf, ...oneOf]) yield* keysOf(part, path, entered);
    for (const [key, value] of Object.entries(properties)) yield* keysOf(value, `${path}.${key}`, entered);
    if (items) yield* keysOf(items, `${path}[]`, entered);
    // Another schema's keys are listed under its own name.
    if ($ref?.startsWith('#') && !entered.includes($ref)) {
      const target = $ref
        .split('/')
        .slice(1)
        .reduce((part, key) => (part as Record<string, Schema>)[key]!, root);
      yield* keysOf(target, path, [...entered, $ref]);
    }
  }
  return grouped(keysOf(root, '', []));
}

function describeSchemas() {
  return Object.fromEntries(
    readdirSync(join(ROOT, 'schemas')).map((name) => [name, keysOfSchema(readJson('schemas', name))]),
  );
}

/** The fields whose values are names that a program compares with. */
const NAME_FIELD = /\.(kind|status|label|nesting|language|level|severity|uriBaseId|columnKind)$/;

/** Each field of a value with the kinds of value that it holds. */
export function fieldsOf(output: unknown) {
  function* fieldsAt(value: unknown, path: string): Generator<[string, string]> {
    if (Array.isArray(value)) {
      yield [path, 'array'];
      for (const item of value) yield* fieldsAt(item, `${path}[]`);
    } else if (typeof value === 'object' && value !== null) {
      for (const [key, field] of Object.entries(value)) yield* fieldsAt(field, `${path}.${key}`);
    } else if (value !== undefined) {
      yield [path, value === null ? 'null' : NAME_FIELD.test(path) ? `=${value}` : typeof value];
    }
  }
  return grouped(fieldsAt(output, ''));
}

async function describeOutputs({ dir, jvmshift }: Sample) {
  const { run, transformFiles, transformSource } = await load('.');
  const printed = (...args: string[]) => JSON.parse(jvmshift([...args, '--format', 'json']).stdout);
  const reading = ['--root', '.', '--no-config'];
  const transforms = ['optional-unwrap', 'deprecated-constructors', './count.mjs'];
  const chosen = transforms.flatMap((name) => ['-t', name]);
  const text = (name: string) => readFileSync(join(dir, name), 'utf8');
  const texts = { 'Shop.java': text('Shop.java'), 'Broken.java': text('Broken.java') };
  const outputs = {
    jvmshift: printed(...chosen, '--dry', '--print', '--verbose', '--baseline', 'accepted.json', ...reading),
    'jvmshift find': printed('find', '$O.get()', ...reading),
    'jvmshift rewrite': printed('rewrite', '$O.get()', '$O.orElseThrow()', '--dry', ...reading),
    'jvmshift outline': printed('outline', '--bodies', '--inherited', ...reading),
    'jvmshift specs': printed('specs', ...reading),
    'jvmshift parse': printed('parse', ...reading),
    'run()': await run({ transforms, cwd: dir, root: dir, dry: true }),
    'transformSource()': await transformSource(texts['Shop.java'], transforms, { cwd: dir }),
    'transformFiles()': await transformFiles(texts, transforms, { cwd: dir }),
  };
  return mapValues(outputs, fieldsOf);
}

/** A workflow command such as `::warning file=A.java,line=3::text`, as its name and the names of its properties. */
function workflowCommands(output: string) {
  const commands = [...output.matchAll(/^::(\w+) (.*?)::/gm)];
  return grouped(commands.flatMap(([, name, pairs]) => pairs!.split(',').map((pair) => [name!, pair.split('=')[0]!])));
}

function describeReports({ jvmshift }: Sample) {
  const run = [
    '-t',
    'optional-unwrap',
    '-t',
    'deprecated-constructors',
    '--dry',
    '--no-prefilter',
    '--root',
    '.',
    '--no-config',
  ];
  const printed = (format: string) => jvmshift([...run, '--format', format]).stdout;
  return {
    sarif: fieldsOf(JSON.parse(printed('sarif'))),
    github: workflowCommands(printed('github')),
    gitlab: fieldsOf(JSON.parse(printed('gitlab'))),
  };
}

/** By the name of its file in released/. */
export const PARTS: Record<string, (sample: Sample) => Facts | Promise<Facts>> = {
  exports: describeExports,
  commands: describeCommands,
  transforms: describeTransforms,
  schemas: describeSchemas,
  outputs: describeOutputs,
  reports: describeReports,
};
