import { checkNodeType } from '../../syntax/parser.js';
import { typeNamesIn } from '../match/constraints.js';
import { patternOf } from '../parse/pattern.js';
import { type Spellings, unknownVariable } from '../parse/variables.js';
import * as matchers from './matchers.js';
import type { Matcher } from './matchers.js';
import type { YamlValue } from './yaml-value.js';

/** In the order of evaluation: the keys that bind variables first, and those that need types last. */
export const MATCHER_KEYS = [
  'pattern',
  'kind',
  'regex',
  'all',
  'any',
  'inside',
  'has',
  'not',
  'where',
  'type',
  'method',
] as const;

type Key = (typeof MATCHER_KEYS)[number];
type Known = () => Spellings;

/** Reads the conditions of a rule. What needs the parser is left in `checks`, to be run before any file is read. */
export class MatcherReader {
  readonly checks: (() => void)[] = [];

  later(value: YamlValue, check: () => unknown): void {
    this.checks.push(() => value.blame(check));
  }

  /** `outer` gives the variables that are bound before this is evaluated. */
  fromFields(fields: Partial<Record<Key, YamlValue>>, outer: Known): Matcher {
    return this.#sequence(
      MATCHER_KEYS.flatMap((key) => {
        const value = fields[key];
        return value ? (known: Known) => this.#condition(key, value, known) : [];
      }),
      outer,
    );
  }

  #sequence(readers: readonly ((known: Known) => Matcher)[], outer: Known): Matcher {
    const parts: Matcher[] = [];
    for (const read of readers) {
      const earlier = matchers.allOf([...parts]);
      parts.push(read(() => new Map([...outer(), ...(earlier.variables?.() ?? [])])));
    }
    return matchers.allOf(parts);
  }

  /** Bare text is short for the key `shorthand`. */
  #matcher(value: YamlValue, known: Known, shorthand: Key = 'pattern'): Matcher {
    if (!value.isMapping) return this.#condition(shorthand, value, known);
    const fields = value.fields(MATCHER_KEYS);
    if (Object.keys(fields).length === 0) throw value.error(`${value.label} holds no condition`);
    return this.fromFields(fields, known);
  }

  #condition(key: Key, value: YamlValue, known: Known): Matcher {
    switch (key) {
      case 'pattern': {
        const pattern = patternOf(value.text());
        this.later(value, () => pattern.variables);
        return matchers.ofPattern(pattern);
      }
      case 'kind':
        for (const item of value.items()) {
          const type = item.text();
          this.later(item, () => checkNodeType(type, 'java'));
        }
        return matchers.ofKinds(value.items().map((item) => item.text()));
      case 'regex':
        return matchers.ofText(readWith(value, (text) => new RegExp(text, 'u')));
      case 'type':
        return matchers.ofType(readWith(value, typeNamesIn).join(' | '));
      case 'method':
        return readWith(value, matchers.ofMethod);
      case 'all':
        return this.#sequence(
          value.items().map((item) => (before: Known) => this.#matcher(item, before)),
          known,
        );
      case 'any':
        return matchers.anyOf(value.items().map((item) => this.#matcher(item, known)));
      case 'where':
        return this.#where(value, known);
      default:
        return matchers[key](this.#matcher(value, known));
    }
  }

  #where(value: YamlValue, outer: Known): Matcher {
    const readers = value.entries().map(([written, constraint]) => (known: Known) => {
      const name = written.replace(/^\$+/, '');
      this.later(constraint, () => {
        if (!known().has(name)) throw unknownVariable('"where"', `$${name}`, known());
      });
      return matchers.captured(name, this.#matcher(constraint, known, 'type'));
    });
    return this.#sequence(readers, outer);
  }
}

function readWith<Result>(value: YamlValue, read: (text: string) => Result): Result {
  const text = value.text();
  return value.blame(() => read(text));
}
