/** The methods of strings, lists and maps that builds use, under their names in Groovy, Kotlin and Java. */

import { anyOf, applyOperator, areEqual, contains, MAX_LENGTH, negated, orElse } from './operators.js';
import { Alternatives, type Call, certainText, flattened, isComplete, textOf, truthOf, type Value } from './values.js';

/** A provider, an Optional and a number are all kept as the value itself. */
const CONVERSIONS = new Set([
  ...['get', 'orNull', 'getOrNull', 'orElseThrow', 'asProvider', 'forUseAtConfigurationTime'],
  ...['toString', 'toInt', 'toInteger', 'asInt', 'majorVersion', 'toList', 'toSet', 'asImmutable', 'unique'],
]);
const FALLBACKS = new Set(['orElse', 'getOrElse']);
const LOOPS = new Set(['each', 'forEach', 'onEach', 'eachWithIndex']);

export function isConversion(name: string): boolean {
  return CONVERSIONS.has(name);
}

/** The methods of any value that may be a provider or an Optional. */
export function callOnProvider(value: Value, name: string, { values, closure }: Call): Value {
  if (isConversion(name)) return value;
  if (FALLBACKS.has(name)) return orElse(value, () => values[0] ?? closure?.run([]));
  if (value === undefined) return undefined;
  if (name === 'isPresent') return value !== null;
  if (!['map', 'flatMap', 'let', 'ifPresent'].includes(name)) return undefined;
  return value === null ? null : closure ? closure.run([value]) : value;
}

export function callOnText(text: string, name: string, call: Call): Value {
  const [first, second] = call.values.map(certainText);
  if (name === 'trim') return text.trim();
  // A charset is kept as its name.
  if (name === 'name') return text;
  if (!isComplete(text) || first === undefined || FALLBACKS.has(name)) return callOnProvider(text, name, call);
  switch (name) {
    case 'equals':
      return areEqual(text, first);
    case 'contains':
      return text.includes(first);
    case 'startsWith':
      return text.startsWith(first);
    case 'endsWith':
      return text.endsWith(first);
    case 'removePrefix':
      return text.startsWith(first) ? text.slice(first.length) : text;
    case 'substring':
      return text.slice(Number(first), second === undefined ? undefined : Number(second));
    case 'replace':
      return second === undefined ? undefined : text.split(first).join(second).slice(0, MAX_LENGTH);
    case 'split':
    case 'replaceAll':
    case 'replaceFirst':
      return callWithPattern(text, name, first, second ?? '');
    default:
      return undefined;
  }
}

/** A script's regular expression is followed only if it is plain text, perhaps anchored at the start. */
function callWithPattern(text: string, name: string, pattern: string, replacement: string): Value {
  if (!/^\^?[\w:,/ -]+$/.test(pattern)) return undefined;
  if (name === 'split') return text.split(pattern);
  return text.replace(new RegExp(pattern, name === 'replaceAll' ? 'g' : ''), () => replacement).slice(0, MAX_LENGTH);
}

function filtered(list: readonly Value[], verdicts: readonly (boolean | undefined)[]): Value {
  const possible = list.filter((_, index) => verdicts[index] !== false);
  const certain = list.filter((_, index) => verdicts[index]);
  return possible.length === certain.length ? certain : new Alternatives([possible, certain]);
}

export function callOnList(list: Value[], name: string, call: Call): Value {
  const { values, closure } = call;
  const results = (): Value[] => [...list].map((item) => closure?.run([item]));
  if (LOOPS.has(name)) {
    results();
    return list;
  }
  switch (name) {
    case 'collect':
    case 'map':
      return results();
    case 'findAll':
    case 'filter':
      return filtered(list, results().map(truthOf));
    case 'filterNot':
      return filtered(list, results().map(truthOf).map(negated));
    case 'any':
      return anyOf(results().map(truthOf));
    case 'contains':
      return contains(list, values[0]);
    case 'first':
      return closure ? undefined : list[0];
    case 'last':
      return closure ? undefined : list.at(-1);
    case 'minus':
      return applyOperator('-', list, values[0]);
    case 'plus':
      return applyOperator('+', list, values[0]);
    case 'flatten':
      return flattened(list);
    case 'add':
    case 'addAll':
      if (list.length < MAX_LENGTH) list.push(...(name === 'add' ? values : values.flat()));
      return list;
    default:
      return isConversion(name) ? list : undefined;
  }
}

export function callOnMap(map: Map<string, Value>, name: string, { values, closure }: Call): Value {
  const key = textOf(values[0]) ?? '';
  if (LOOPS.has(name)) {
    for (const entry of [...map]) closure?.run(entry);
    return map;
  }
  switch (name) {
    case 'get':
    case 'getValue':
    case 'getProperty':
      return map.get(key) ?? values[1];
    case 'put':
      return map.set(key, values[1]);
    case 'values':
      return [...map.values()];
    default:
      return isConversion(name) ? map : undefined;
  }
}

function mapOf({ values }: Call): Value {
  return new Map(values.flatMap((pair) => (Array.isArray(pair) ? [[textOf(pair[0]) ?? '', pair[1]] as const] : [])));
}

/** Kotlin's functions that make collections. */
export function collectionFactory(name: string): ((call: Call) => Value) | undefined {
  if (/^(?:list|set|array|mutableList|mutableSet)Of$/.test(name)) return ({ values }) => [...values];
  return name === 'mapOf' || name === 'mutableMapOf' ? mapOf : undefined;
}
