import { join } from 'node:path';
import type { SourceSet } from '../../../source/source-set.js';
import { Interpreter } from '../script/interpreter.js';
import { parseScript, type Script } from '../script/parser.js';
import {
  assigned,
  type Call,
  certainText,
  flattened,
  type Method,
  Methods,
  ScriptObject,
  type Site,
  type Value,
} from '../script/values.js';
import { parseProperties, ScriptFile, ScriptProperties } from './files.js';
import { accessStep, callStep, type Step, type StepOwner } from './step.js';

/** Reads and parses each script once. */
export class Scripts {
  readonly interpreter = new Interpreter();
  readonly #parsed = new Map<string, Script | undefined>();

  constructor(
    readonly sources: SourceSet,
    readonly warn: (message: string) => void,
  ) {}

  at(path: string): Script | undefined {
    if (!this.#parsed.has(path)) {
      const text = this.sources.text(path);
      this.#parsed.set(path, text === undefined ? undefined : parseScript(text, path));
    }
    return this.#parsed.get(path);
  }

  /** The script of this name in Groovy, else in Kotlin. */
  inEitherLanguage(path: string): Script | undefined {
    return this.at(path) ?? this.at(`${path}.kts`);
  }
}

const firstArgument: Method = ({ values }) => values[0];

/** JavaVersion and JavaLanguageVersion. A version is kept as its number. */
class JavaVersions extends Methods {
  constructor() {
    super({ of: firstArgument, toVersion: firstArgument, valueOf: firstArgument, current: () => undefined });
  }

  override property(name: string): Value {
    return name.startsWith('VERSION_') ? name.slice('VERSION_'.length).replace('_', '.') : undefined;
  }
}

const CHARSETS = new Map(['UTF_8', 'ISO_8859_1', 'US_ASCII'].map((name) => [name, name.replaceAll('_', '-')]));

/** The build is read as if it were run with no -D and no -P. */
const CLASSES = new Map<string, Value>([
  ['JavaVersion', new JavaVersions()],
  ['JavaLanguageVersion', new JavaVersions()],
  ['Integer', new Methods({ parseInt: firstArgument, valueOf: firstArgument })],
  ['System', new Methods({ getProperty: ({ values }) => values[1] ?? null })],
  ['StandardCharsets', CHARSETS],
  ['Charsets', CHARSETS],
]);

/** `ext` in Groovy, `extra` in Kotlin. */
class ExtraProperties extends ScriptObject {
  constructor(private readonly entries: Map<string, Value>) {
    super();
  }

  override property(name: string): Value {
    return this.entries.get(name);
  }

  override assign(name: string, value: Value, site: Site): void {
    this.entries.set(name, assigned(this.entries.get(name), value, site));
  }

  override method(name: string): Method | undefined {
    if (name === 'get') return ({ values }) => this.property(certainText(values[0]) ?? '');
    if (name === 'has') return ({ values }) => this.entries.has(certainText(values[0]) ?? '');
    return name === 'set' ? (call) => this.define(call) : undefined;
  }

  /** `set(name, value)`, `ext { … }`, and Kotlin's `val name by extra(value)`. */
  define(call: Call): Value {
    const { values, closure } = call;
    const name = certainText(values[0]);
    if (name === undefined) return closure?.configure(this);
    const value = values.length > 1 ? values[1] : closure?.run([]);
    this.assign(name, value, call);
    return value;
  }
}

/** What the settings and a project have in common: properties, files, applied scripts and recorded steps. */
export abstract class ScriptOwner extends ScriptObject implements StepOwner {
  readonly steps: Step[] = [];
  /** Those of gradle.properties, and the extra ones. */
  protected readonly properties: Map<string, Value>;
  readonly directory: ScriptFile;
  readonly #extra: ExtraProperties;
  readonly #applied = new Set<Script>();
  readonly #postponed: (() => void)[] = [];

  constructor(
    readonly folder: string,
    protected readonly scripts: Scripts,
    readonly parent?: ScriptOwner,
  ) {
    super();
    this.properties = parseProperties(scripts.sources.text(join(folder, 'gradle.properties')));
    this.directory = new ScriptFile(folder, scripts.sources);
    this.#extra = new ExtraProperties(this.properties);
  }

  abstract objectAt(step: Step): Value;
  protected abstract applyPlugin(plugin: Value, call: Call): void;

  declaredProperty(name: string): Value {
    return this.#declaring(name)?.get(name);
  }

  postpone(follow: () => void): void {
    this.#postponed.push(follow);
  }

  /** All steps, with those of the blocks that were postponed. */
  allSteps(): readonly Step[] {
    for (let follow; (follow = this.#postponed.shift());) follow();
    return this.steps;
  }

  override property(name: string): Value {
    if (name === 'ext' || name === 'extra') return this.#extra;
    if (name === 'properties') return this;
    if (name !== 'providers') return this.declaredProperty(name) ?? CLASSES.get(name);
    return new Methods({
      gradleProperty: (call) => this.#findProperty(call),
      systemProperty: () => null,
      environmentVariable: () => undefined,
      provider: ({ closure }) => closure?.run([]),
    });
  }

  override assign(name: string, value: Value, site: Site): void {
    const properties = this.properties.has(name) ? this.properties : undefined;
    properties?.set(name, assigned(properties.get(name), value, site));
    callStep(this, undefined, name, { ...site, values: [value] });
  }

  override method(name: string): Method | undefined {
    switch (name) {
      case 'ext':
      case 'extra':
        return (call) => this.#extra.define(call);
      case 'property':
      case 'getProperty':
      case 'findProperty':
        return (call) => this.#findProperty(call);
      case 'hasProperty':
        return (call) => this.#findProperty(call) !== null;
      case 'file':
      case 'File':
      case 'FileInputStream':
      case 'FileReader':
        return ({ values }) => this.directory.resolve(...values);
      case 'Properties':
        return () => new ScriptProperties();
      case 'provider':
      case 'lazy':
        return ({ closure }) => closure?.run([]);
      case 'with':
        return ({ values: [target = this], closure }) =>
          target instanceof ScriptObject ? closure?.configure(target) : undefined;
      case 'apply':
        return (call) => this.#apply(call);
      default:
        return undefined;
    }
  }

  override propertyMissing(name: string): Value {
    return accessStep(this, undefined, name);
  }

  override methodMissing(name: string, call: Call): Value {
    return callStep(this, undefined, name, call);
  }

  protected runOnce(script: Script | undefined): void {
    if (!script || this.#applied.has(script)) return;
    this.#applied.add(script);
    this.scripts.interpreter.run(script, this);
  }

  #declaring(name: string): Map<string, Value> | undefined {
    if (this.properties.has(name)) return this.properties;
    return this.parent ? this.parent.#declaring(name) : undefined;
  }

  #findProperty({ values }: Call): Value {
    const name = certainText(values[0]);
    if (name === undefined) return undefined;
    const properties = this.#declaring(name);
    return properties ? properties.get(name) : null;
  }

  #apply(call: Call): undefined {
    const from = (file: Value): undefined =>
      void this.runOnce(this.scripts.at(this.directory.resolve(file)?.path ?? ''));
    const plugin = (id: Value): undefined => void this.applyPlugin(id, call);
    if (call.named.has('from')) flattened(call.named.get('from')).forEach(from);
    flattened([call.named.get('plugin'), ...call.values])
      .filter(Boolean)
      .forEach(plugin);
    const actions = new Methods({ from: ({ values }) => from(values[0]), plugin: ({ values }) => plugin(values[0]) });
    call.closure?.configure(actions);
  }
}
