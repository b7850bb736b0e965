import { Lines } from '../../../source/lines.js';
import type { Origin } from '../dependencies.js';
import { isConversion } from '../script/library.js';
import type { Script } from '../script/parser.js';
import {
  type Call,
  type Closure,
  flattened,
  type Method,
  ScriptObject,
  type Site,
  textOf,
  type Value,
} from '../script/values.js';

/** What a block must mention to bear on compiling. The others, which are most of a script, are not even parsed. */
const RELEVANT =
  /ompatibility|[rR]elease\b|anguageVersion|[tT]oolchain|[eE]ncoding|[dD]ependenc(?:ies|y[MR])|[sS]rcDir|extendsFrom|\bforce\b|\bapply\b|\bext(?:ra)?\b|ersionCatalogs|[pP]lugins|includeBuild/;
/** Blocks and types of task that have no bearing on compiling, whatever they mention. */
const UNRELATED = new Set([
  ...['doLast', 'launcherFor', 'publishing', 'repositories', 'javadoc', 'jar', 'shadowJar', 'eclipse', 'idea'],
  ...['Test', 'JavaExec', 'Exec', 'Javadoc', 'Jar', 'Zip', 'Tar', 'Copy', 'Sync'],
]);
/** Blocks whose every statement counts. */
const READ_WHOLE = new Set(['dependencies', 'dependencyManagement', 'versionCatalogs', 'gradlePlugin', 'toolchain']);
/** Blocks that only the jars depend on. They are followed when those are asked for. */
const POSTPONED = new Set(['dependencies', 'dependencyManagement', 'configurations']);
const SETTERS = new Set(['set', 'convention', 'value', 'assign']);
/** Every named object of Gradle's has these, so in its block they are not the project's. */
const OWN_PROPERTIES = new Set(['name', 'path']);

/** A project, or the settings. */
export interface StepOwner {
  /** The calls and assignments, in the order in which they ran. */
  readonly steps: Step[];
  /** A property of gradle.properties, or an extra one. */
  declaredProperty(name: string): Value;
  postpone(follow: () => void): void;
  /** The object that a step leads to, if it is one that is modelled. */
  objectAt(step: Step): Value;
}

/**
 * A property access, a call or an assignment on a part of Gradle's model. Those parts are not modelled one by one: a
 * script's way through them is recorded. `tasks.named('a') { options.release = 8 }` makes the steps `tasks`,
 * `named('a')`, `options` and `release(8)`, each the parent of the next.
 */
export class Step extends ScriptObject {
  readonly values: readonly Value[];
  readonly named: ReadonlyMap<string, Value>;
  /** The calls and assignments directly on it, or in its block. */
  readonly children: Step[] = [];

  constructor(
    readonly owner: StepOwner,
    readonly parent: Step | undefined,
    readonly name: string,
    readonly site?: Site & Partial<Call>,
  ) {
    super();
    this.values = site?.values ?? [];
    this.named = site?.named ?? new Map();
  }

  /** From the outermost step to this one. */
  get path(): Step[] {
    return [...(this.parent?.path ?? []), this];
  }

  /** The names along the path, each followed by those that its arguments give: `tasks withType JavaCompile`. */
  get words(): string[] {
    return this.path.flatMap(({ name, values }) => [name, ...flattened(values).map(wordOf)]);
  }

  get origin(): Origin {
    const site = this.path.findLast((step) => step.site)?.site;
    return site ? originOf(site) : { path: '' };
  }

  isUnder(name: string): boolean {
    return this.parent !== undefined && (this.parent.name === name || this.parent.isUnder(name));
  }

  child(name: string): Step | undefined {
    return this.children.findLast((step) => step.name === name);
  }

  /** A plugin's extension, which is not followed, mostly takes a value from the project's property of that name. */
  override text(): string | undefined {
    const isRead = this.parent !== undefined && !this.site && this.name !== 'version' && this.name !== 'group';
    return isRead ? textOf(this.owner.declaredProperty(this.name)) : undefined;
  }

  override property(name: string): Value {
    return OWN_PROPERTIES.has(name) ? this.propertyMissing(name) : undefined;
  }

  override method(name: string): Method | undefined {
    const isOwn = name === 'plugins' && this.name === 'gradlePlugin';
    return isOwn ? (call) => this.methodMissing(name, call) : undefined;
  }

  override propertyMissing(name: string): Value {
    return accessStep(this.owner, this, name);
  }

  override assign(name: string, value: Value, site: Site): void {
    callStep(this.owner, this, name, { ...site, values: [value] });
  }

  override methodMissing(name: string, call: Call): Value {
    if (SETTERS.has(name) && call.values.length === 1) return callStep(this.owner, this.parent, this.name, call);
    if (isConversion(name) && call.values.length === 0) return this;
    return callStep(this.owner, this, name, call);
  }
}

/** The name of a task or a class that is given as an argument. It is empty if it is not known. */
function wordOf(value: Value): string {
  if (!(value instanceof Step)) return textOf(value) ?? '';
  const isClassLiteral = value.name === 'class' || value.name === 'java';
  return isClassLiteral && value.parent ? wordOf(value.parent) : value.name;
}

export function accessStep(owner: StepOwner, parent: Step | undefined, name: string): Value {
  const step = new Step(owner, parent, name);
  return owner.objectAt(step) ?? step;
}

export function callStep(owner: StepOwner, parent: Step | undefined, name: string, site: Site & Partial<Call>): Value {
  const step = new Step(owner, parent, name, site);
  owner.steps.push(step);
  parent?.children.push(step);
  const { closure } = site;
  if (closure && POSTPONED.has(name)) owner.postpone(() => closure.configure(step, site.isDoubtful));
  else if (closure && mayMatter(step, closure)) closure.configure(step);
  return owner.objectAt(step) ?? step;
}

function mayMatter(step: Step, closure: Closure): boolean {
  if (step.path.some(({ name }) => READ_WHOLE.has(name))) return true;
  return RELEVANT.test(closure.source) && !step.words.some((word) => UNRELATED.has(word));
}

const linesOfScripts = new WeakMap<Script, Lines>();

export function originOf({ script, node }: Site): Origin {
  return {
    path: script.path,
    get line() {
      const lines = linesOfScripts.get(script) ?? new Lines(script.text);
      linesOfScripts.set(script, lines);
      return lines.lineAt(node.start);
    },
  };
}
