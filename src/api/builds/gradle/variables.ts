import { basename, dirname, sep } from 'node:path';
import { literalOf, type ScriptNode } from '../../../project/build/script/nodes.js';
import { append } from '../../../source/groups.js';
import type { ProjectFile } from '../../project.js';
import type { Site } from '../declaration.js';
import type { GradleScript, Statement } from './script.js';

/** One place that gives a name a value: a variable, an extra property, a key of a map, a line of gradle.properties. */
export interface Variable {
  /** With the names of the maps and objects around it: `versions.junit`. */
  readonly name: string;
  readonly file: ProjectFile;
  /** Where the value is written, in a script. */
  readonly expression?: { readonly script: GradleScript; readonly node: ScriptNode };
  /** Set if the value is a plain text. */
  readonly literal: { readonly value: string; readonly site: Site } | undefined;
}

/** These hold the project's properties, so `rootProject.ext.a` is `a`. */
const HOLDERS = new Set(['project', 'rootProject', 'ext', 'extra', 'properties', 'providers', 'this']);
const LOOKUPS = new Set(['property', 'findProperty', 'gradleProperty', 'get', 'getProperty']);
const CONVERSIONS = new Set(['get', 'toString', 'asProvider']);

/** The name that an expression refers to, such as `versions.junit` or `libs.junit`. */
export function referenceOf(node: ScriptNode | undefined): string | undefined {
  const joined = (target: ScriptNode | undefined, name: string | undefined): string | undefined => {
    const prefix = target ? referenceOf(target) : '';
    if (prefix === undefined || name === undefined) return undefined;
    return prefix === '' ? (HOLDERS.has(name) ? '' : name) : `${prefix}.${name}`;
  };
  if (node?.kind === 'name') return joined(undefined, node.name);
  if (node?.kind === 'member') return joined(node.target, node.name);
  if (node?.kind === 'index') return joined(node.target, literalOf(node.index));
  if (node?.kind !== 'call') return undefined;
  const [key, ...more] = node.arguments;
  if (!key) return CONVERSIONS.has(node.name) ? referenceOf(node.target) : undefined;
  return LOOKUPS.has(node.name) && more.length === 0 ? joined(node.target, literalOf(key.value)) : undefined;
}

function entriesOf(node: ScriptNode): (readonly [string | undefined, ScriptNode])[] | undefined {
  if (node.kind === 'map') return node.items.map(({ name, value }) => [name, value]);
  if (node.kind === 'binary' && node.operator === '+=') return entriesOf(node.right);
  if (node.kind !== 'call' || node.name !== 'mapOf') return undefined;
  return node.arguments.flatMap(({ value }) => (value.kind === 'binary' ? [[literalOf(value.left), value.right]] : []));
}

function variablesOf(script: GradleScript, name: string | undefined, node: ScriptNode): Variable[] {
  if (!name) return [];
  const entries = entriesOf(node);
  if (entries) return entries.flatMap(([key, value]) => variablesOf(script, key && `${name}.${key}`, value));
  const value = literalOf(node);
  const literal = value === undefined ? undefined : { value, site: script.contentOf(node) };
  return [{ name, file: script.file, expression: { script, node }, literal }];
}

function definedBy(script: GradleScript, { node, outer, path }: Statement): Variable[] {
  if (node.kind === 'variable' && node.value) {
    const owners: string[] = [];
    for (let around = outer; around?.node.kind === 'class'; around = around.outer) owners.unshift(around.node.name);
    // Kotlin's `val a: String by project` only reads a property, and `val a by extra("1")` defines one.
    const value = node.isDelegated
      ? node.value.kind === 'call'
        ? node.value.arguments[0]?.value
        : undefined
      : node.value;
    return value ? variablesOf(script, [...owners, node.name].join('.'), value) : [];
  }
  if (node.kind === 'assignment') {
    // In any other block, a bare name is a setting of that block.
    const isProperty = node.target.kind !== 'name' || path.length === 0 || path.at(-1) === 'ext';
    return isProperty ? variablesOf(script, referenceOf(node.target), node.value) : [];
  }
  if (node.kind !== 'call' || node.name !== 'set') return [];
  const [key, value] = node.arguments;
  const isOfExtras = node.target ? referenceOf(node.target) === '' : path.at(-1) === 'ext';
  return isOfExtras && value ? variablesOf(script, literalOf(key?.value), value.value) : [];
}

function propertiesIn(file: ProjectFile): Variable[] {
  return [...file.text.matchAll(/^([ \t]*([\w.-]+)[ \t]*[=: \t][ \t]*)([^\s\\]+)[ \t]*$/gm)].map((line) => {
    const [, head = '', name = '', value = ''] = line;
    const start = line.index + head.length;
    return { name, file, literal: { value, site: { file, start, end: start + value.length } } };
  });
}

/** The variables of one Gradle build. Scripts are not run, so a name with two values in reach has none. */
export class Variables {
  readonly #byName = new Map<string, Variable[]>();

  constructor(
    private readonly scripts: readonly GradleScript[],
    propertyFiles: readonly ProjectFile[],
  ) {
    const inScripts = scripts.flatMap((script) => script.statements().flatMap((each) => definedBy(script, each)));
    for (const variable of [...inScripts, ...propertyFiles.flatMap(propertiesIn)])
      append(this.#byName, variable.name, variable);
  }

  get all(): Variable[] {
    return [...this.#byName.values()].flat();
  }

  /** Looks in the script, then in the folders above it, and then in the scripts that are no module's. */
  find(name: string | undefined, from: GradleScript): Variable | undefined {
    const path = from.file.absolutePath;
    const distanceOf = ({ file }: Variable): number => {
      if (file === from.file) return 0;
      const folder = dirname(file.absolutePath) + sep;
      if (path.startsWith(folder)) return path.length - folder.length;
      return /^(?:build\.gradle|gradle\.properties)/.test(basename(file.path)) ? Infinity : path.length;
    };
    const candidates = this.#byName.get(name ?? '') ?? [];
    const least = Math.min(...candidates.map(distanceOf));
    const nearest = candidates.filter((variable) => distanceOf(variable) === least);
    return least < Infinity && nearest.length === 1 ? nearest[0] : undefined;
  }

  /** Whether a project of the build has this variable as its own version. */
  isOwnVersion(variable: Variable): boolean {
    const isVariable = ({ script, node }: NonNullable<Variable['expression']>): boolean =>
      this.find(referenceOf(node), script) === variable;
    const versions = this.#byName.get('version') ?? [];
    return versions.some(({ expression }) => expression && isVariable(expression));
  }

  /** Where else its name gets a value. */
  othersLike(variable: Variable): Variable[] {
    return (this.#byName.get(variable.name) ?? []).filter((other) => other !== variable);
  }

  /** How many expressions may refer to it. */
  useCount(variable: Variable): number {
    const counts = this.scripts.map((script) => {
      const targets = new Set(script.nodes().flatMap((node) => (node.kind === 'assignment' ? node.target.start : [])));
      const uses = script.nodes().filter((node) => referenceOf(node) === variable.name && !targets.has(node.start));
      const isHidden = (this.find(variable.name, script) ?? variable) !== variable;
      // `a.get()` and `a` are one use.
      return isHidden ? 0 : new Set(uses.map(({ start }) => start)).size;
    });
    return counts.reduce((sum, count) => sum + count, 0);
  }
}
