import type { ScriptNode } from './nodes.js';
import type { Script } from './parser.js';

/** What an expression gives. `undefined` is a value that is not known, and a number is kept as its text. */
export type Value = undefined | null | boolean | string | Value[] | Map<string, Value> | ScriptObject;

/** Where a call or an assignment is written. */
export interface Site {
  readonly script: Script;
  readonly node: ScriptNode;
  /** It depends on a condition whose value is not known. */
  readonly isDoubtful: boolean;
}

export interface Call extends Site {
  /** Without the named arguments and the closure. */
  readonly values: readonly Value[];
  readonly named: ReadonlyMap<string, Value>;
  readonly closure: Closure | undefined;
}

export type Method = (call: Call) => Value;

/** An object that a script can use. As in Groovy, the `…Missing` methods get what nothing in scope declares. */
export class ScriptObject {
  property?(name: string): Value;
  method?(name: string): Method | undefined;
  assign?(name: string, value: Value, site: Site): void;
  propertyMissing?(name: string): Value;
  methodMissing?(name: string, call: Call): Value;

  /** What it gives inside a string. */
  text(): string | undefined {
    return undefined;
  }
}

export interface ClosureRun {
  /** What names without a receiver refer to. */
  readonly delegate?: ScriptObject;
  readonly isDoubtful?: boolean;
}

export abstract class Closure extends ScriptObject {
  /** Its source text. */
  abstract readonly source: string;
  abstract run(values: readonly Value[], options?: ClosureRun): Value;

  override method(name: string): Method | undefined {
    return name === 'call' || name === 'invoke' ? ({ values }) => this.run(values) : undefined;
  }

  /** Runs it as Gradle runs a block that configures an object. */
  configure(target: ScriptObject, isDoubtful = false): Value {
    return this.run([target], { delegate: target, isDoubtful });
  }
}

/** An object that consists of some methods. */
export class Methods extends ScriptObject {
  constructor(private readonly methods: Readonly<Record<string, Method>>) {
    super();
  }

  override method(name: string): Method | undefined {
    return Object.hasOwn(this.methods, name) ? this.methods[name] : undefined;
  }
}

/** One of several values, depending on a condition that is not known. */
export class Alternatives extends ScriptObject {
  constructor(readonly options: readonly Value[]) {
    super();
  }

  override text(): string | undefined {
    const texts = this.options.map(textOf);
    return texts.find(isComplete) ?? texts.find((text) => text !== undefined);
  }
}

const MAX_ALTERNATIVES = 8;

export function optionsOf(value: Value): readonly Value[] {
  return value instanceof Alternatives ? value.options : [value];
}

export function either(...values: Value[]): Value {
  const options = [...new Set(values.flatMap(optionsOf))].slice(0, MAX_ALTERNATIVES);
  return options.length > 1 ? new Alternatives(options) : options[0];
}

/** What a variable holds after an assignment, which may not have run. */
export function assigned(old: Value, value: Value, { isDoubtful }: Site): Value {
  return isDoubtful && old !== undefined ? either(old, value) : value;
}

export function textOf(value: Value): string | undefined {
  if (typeof value === 'string') return value;
  return value instanceof ScriptObject ? value.text() : undefined;
}

/** A string keeps the `${…}` of each interpolation whose value is not known. */
export function isComplete(text: string | undefined): text is string {
  return text !== undefined && !text.includes('${');
}

/** The text of a value that is known for certain. */
export function certainText(value: Value): string | undefined {
  const text = value instanceof Alternatives ? undefined : textOf(value);
  return isComplete(text) ? text : undefined;
}

/** Groovy's truth. */
export function truthOf(value: Value): boolean | undefined {
  if (value === null || typeof value === 'boolean') return value === true;
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Map) return value.size > 0;
  const text = certainText(value);
  return text === undefined ? undefined : text !== '' && text !== '0';
}

/** The values in lists, in lists of lists and in alternatives. */
export function flattened(value: Value | readonly Value[]): Value[] {
  const leaves: Value[] = [];
  const seen = new Set<readonly Value[]>();
  const visit = (next: Value | readonly Value[]): void => {
    const inner = next instanceof Alternatives ? next.options : next;
    if (!Array.isArray(inner)) leaves.push(inner as Value);
    else if (!seen.has(inner)) {
      seen.add(inner);
      inner.forEach(visit);
    }
  };
  visit(value);
  return leaves;
}
