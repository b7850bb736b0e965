import { Alternatives, certainText, either, optionsOf, ScriptObject, textOf, truthOf, type Value } from './values.js';

/** Bounds what a script can build by doubling a string or a list. */
export const MAX_LENGTH = 4096;
const NUMBER = /^\d+(?:\.\d+)?$/;

/** Stands for a part of a string that is not known. */
export function placeholder(source: string): string {
  return `\${${source.replace(/[^\w.]+/g, ' ').trim()}}`;
}

export function areEqual(left: Value, right: Value): boolean | undefined {
  const [first, second] = [left, right].map((value) =>
    value === null || typeof value === 'boolean' ? value : certainText(value),
  );
  if (first === undefined || second === undefined) return undefined;
  const areNumbers = NUMBER.test(String(first)) && NUMBER.test(String(second));
  return areNumbers ? Number(first) === Number(second) : first === second;
}

/** Whether any holds, where some may not be known. */
export function anyOf(truths: readonly (boolean | undefined)[]): boolean | undefined {
  if (truths.includes(true)) return true;
  return truths.includes(undefined) ? undefined : false;
}

export function negated(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

export function contains(list: readonly Value[], value: Value): boolean | undefined {
  return anyOf(list.map((item) => areEqual(item, value)));
}

function compare(operator: string, left: Value, right: Value): boolean | undefined {
  const first = certainText(left) ?? '';
  // The text of a catalog's entry is costly, so it is not asked for in vain.
  const second = NUMBER.test(first) ? (certainText(right) ?? '') : '';
  if (!NUMBER.test(second)) return undefined;
  const difference = Number(first) - Number(second);
  if (difference === 0) return operator.endsWith('=');
  return operator.startsWith('<') === difference < 0;
}

function sum(left: Value, right: Value): Value {
  if (Array.isArray(left)) return left.concat(right).slice(0, MAX_LENGTH);
  if (left instanceof Map && right instanceof Map) return new Map([...left, ...right]);
  if (left instanceof Alternatives) return either(...left.options.map((option) => sum(option, right)));
  const [first, second] = [textOf(left), textOf(right)];
  if (first === undefined && second === undefined) return undefined;
  if (/^\d+$/.test(first ?? '') && /^\d+$/.test(second ?? '')) return String(Number(first) + Number(second));
  return ((first ?? placeholder('')) + (second ?? placeholder(''))).slice(0, MAX_LENGTH);
}

function difference(left: Value, right: Value): Value {
  if (Array.isArray(left)) {
    const verdicts = left.map((item) => contains([right].flat(), item));
    const kept = left.filter((_, index) => verdicts[index] !== true);
    return verdicts.includes(undefined) ? new Alternatives([kept, []]) : kept;
  }
  const [text, part] = [certainText(left), certainText(right)];
  return text === undefined || part === undefined || NUMBER.test(text) ? undefined : text.replace(part, '');
}

/** `value ?: fallback`, and a provider's `orElse`. */
export function orElse(value: Value, fallback: () => Value): Value {
  const isPresent = (option: Value): boolean => truthOf(option) !== false;
  const options = optionsOf(value);
  if (options.every((option) => truthOf(option))) return value;
  return either(...options.filter(isPresent), fallback());
}

/** For the operators that always evaluate both operands. */
export function applyOperator(operator: string, left: Value, right: Value): Value {
  switch (operator) {
    case '==':
      return areEqual(left, right);
    case '!=':
      return negated(areEqual(left, right));
    case '<':
    case '<=':
    case '>':
    case '>=':
      return compare(operator, left, right);
    case 'in':
      return Array.isArray(right) ? contains(right, left) : undefined;
    case 'to':
      return [left, right];
    case '+':
      return sum(left, right);
    case '+=':
      // What a property of Gradle's held before is not known, but what is added is.
      return left instanceof ScriptObject && left.text() === undefined ? right : sum(left, right);
    case '-':
      return difference(left, right);
    default:
      return undefined;
  }
}
