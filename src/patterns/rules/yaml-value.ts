import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, type Document, parseDocument } from 'yaml';
import { didYouMean, UsageError } from '../../source/errors.js';

interface Origin {
  readonly fileName: string;
  /** Undefined for a value that was written in TypeScript. */
  readonly lines: LineCounter | undefined;
  readonly document: Document;
}

/** Aliases could make a short file stand for an endless one. */
const DEEPEST_VALUE = 50;

/** A value of a YAML file that knows its place, for errors. */
export class YamlValue {
  readonly #node: unknown;

  constructor(
    private readonly origin: Origin,
    /** What the value is called in an error. */
    readonly label: string,
    node: unknown,
    private readonly offset: number,
    private readonly depth = 0,
  ) {
    this.#node = isAlias(node) ? node.resolve(origin.document) : node;
    if (depth > DEEPEST_VALUE) throw this.error('this is nested too deeply, or refers to itself');
  }

  get line(): number | undefined {
    return this.origin.lines?.linePos(this.offset).line;
  }

  get place(): string {
    const { origin, line } = this;
    return line === undefined ? origin.fileName : `${origin.fileName}:${line}`;
  }

  get isMapping(): boolean {
    return isMap(this.#node);
  }

  get isList(): boolean {
    return isSeq(this.#node);
  }

  error(cause: string): UsageError {
    return new UsageError(`${this.place}: ${cause}`);
  }

  /** Runs a check, and gives its error this value's place. */
  blame<Result>(check: () => Result): Result {
    try {
      return check();
    } catch (error) {
      throw error instanceof UsageError || error instanceof SyntaxError ? this.error(error.message) : error;
    }
  }

  /** As it is written, so that the code `null` or `1.0` stays text. */
  text(): string {
    if (isScalar(this.#node) && (this.#node.value !== '' || this.#node.type !== 'PLAIN'))
      return String(this.#node.value);
    const advice = isScalar(this.#node) ? '' : '; put code that starts with a bracket in quotes';
    throw this.error(`${this.label} takes text${advice}`);
  }

  oneOf<Choice extends string>(choices: readonly Choice[]): Choice {
    const text = this.text();
    const choice = choices.find((candidate) => candidate === text);
    if (choice === undefined) throw this.error(`${this.label} takes ${choices.join(' or ')}, not "${text}"`);
    return choice;
  }

  boolean(): boolean {
    return this.oneOf(['true', 'false']) === 'true';
  }

  texts(): string[] {
    return this.items().map((item) => item.text());
  }

  /** As plain data. Only a bare `true` or `false` is not text, so that the version `1.10` keeps its zero. */
  plain(): unknown {
    if (this.isMapping) return this.record();
    if (isSeq(this.#node)) return this.#node.items.length === 0 ? [] : this.items().map((item) => item.plain());
    const isBare = isScalar(this.#node) && this.#node.type === 'PLAIN';
    return isBare && ['true', 'false'].includes(this.text()) ? this.boolean() : this.text();
  }

  record(): Record<string, unknown> {
    return Object.fromEntries(this.entries().map(([key, value]) => [key, value.plain()]));
  }

  has(key: string): boolean {
    return isMap(this.#node) && this.#node.has(key);
  }

  /** One value stands for a list of one. */
  items(): YamlValue[] {
    if (!isSeq(this.#node)) return [this];
    if (this.#node.items.length === 0) throw this.error(`${this.label} is an empty list; leave it out`);
    return this.#node.items.map((item) => this.#child(`an item of ${this.label}`, item, item));
  }

  entries(): [key: string, value: YamlValue][] {
    if (!isMap(this.#node)) throw this.error(`${this.label} takes keys and values`);
    return this.#node.items.map(({ key, value }) => [String(key), this.#child(`"${String(key)}"`, value, key)]);
  }

  fields<Key extends string>(keys: readonly Key[]): Partial<Record<Key, YamlValue>> {
    const entries = this.entries();
    const [stray, value] = entries.find(([key]) => !keys.some((known) => known === key)) ?? [];
    if (stray === undefined || !value) return Object.fromEntries(entries) as Partial<Record<Key, YamlValue>>;
    throw value.error(`unknown key "${stray}"${didYouMean(stray, keys) || `; the keys are ${keys.join(', ')}`}`);
  }

  #child(label: string, node: unknown, place: unknown): YamlValue {
    const offset = (isNode(place) ? place.range?.[0] : undefined) ?? this.offset;
    return new YamlValue(this.origin, label, node, offset, this.depth + 1);
  }
}

export function readYaml(text: string, fileName: string, label: string): YamlValue {
  const lines = new LineCounter();
  const document = parseDocument(text, { lineCounter: lines, schema: 'failsafe', prettyErrors: false });
  const origin = { fileName, lines, document };
  // An unknown tag is only a warning, but `!$X` is code that would be dropped as one.
  const [fault] = [...document.errors, ...document.warnings];
  if (!fault) return new YamlValue(origin, label, document.contents, 0);
  const cause =
    fault.code === 'MULTIPLE_DOCS'
      ? 'a file holds one rule; put the next in a file of its own, or list both as the "steps" of a recipe'
      : `not valid YAML: ${fault.message}; put code that holds ": " or starts with a sign in 'quotes'`;
  throw new YamlValue(origin, label, undefined, fault.pos[0]).error(cause);
}

/** Reads plain data as if it were YAML. `place` starts its errors. */
export function yamlOf(data: unknown, place: string, label: string): YamlValue {
  const json = JSON.stringify(data, (_, value: unknown) => (value instanceof RegExp ? value.source : value));
  const document = parseDocument(json, { schema: 'failsafe' });
  return new YamlValue({ fileName: place, lines: undefined, document }, label, document.contents, 0);
}
