import { possibleCalls } from '../analysis/references/calls.js';
import { mentionsOf } from '../analysis/references/targets.js';
import { defineTransform } from '../api/transform.js';
import {
  classesNamedBy,
  type EditableNode,
  masked,
  occurrencesIn,
  queryOf,
  search,
  wordsOf,
} from '../patterns/index.js';
import { enclosingName, isOfMethod } from '../patterns/match/method-calls.js';
import { blankCommentsAndStrings } from '../syntax/lexer.js';
import { isIdentifier } from '../syntax/literals.js';
import { parseMethodPattern } from '../types/method-pattern.js';
import { excerpt, handOver, type Hit } from './hits.js';

function matchesOf(pattern: string, where: readonly string[], root: EditableNode): Hit[] {
  return search(queryOf(pattern, where), root).map(({ nodes: [node], end, doubt }) => ({
    place: node,
    description: excerpt(node, end),
    doubt,
  }));
}

function callsOf(method: string, root: EditableNode): Hit[] {
  return possibleCalls(parseMethodPattern(method), root)
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .flatMap((node) => {
      const answer = isOfMethod(node, method);
      if (answer === false) return [];
      const description = `${excerpt(node, node.end)}  in ${enclosingName(node)}`;
      return { place: node, description, doubt: answer === true ? undefined : answer.doubt };
    });
}

/** Where a Java text may call a method of this name, or refer to it with `::`. */
function offsetsOfCalls(source: string, name: string): number[] {
  const word = name.replaceAll('$', '\\$');
  const call = new RegExp(String.raw`${word}(?:\s*\(|(?<=(?:::|>)\s*${word}))`, 'g');
  return Array.from(blankCommentsAndStrings(source, 'java').matchAll(call), ({ index }) => index);
}

/** A word of the pattern, if whether it fits depends on no statement other than those that hold its words. */
function requiredWord(pattern: string): string | undefined {
  const names = occurrencesIn(pattern).flatMap(({ name }) => name ?? []);
  const mayHoldStatements = /[{\n]|;\s*\S|^(case|default)\b|(?<![(,<]\s*)\$\$\$/.test(masked(pattern).trim());
  // What an annotation's name means depends on the rest of the file.
  if (mayHoldStatements || pattern.includes('@') || new Set(names).size < names.length) return undefined;
  const rarity = (word: string): number => word.length + (isIdentifier(word, 'java') ? 100 : 0);
  const words = wordsOf(pattern).filter((word) => /^\w+$/.test(word) && word !== 'enum');
  return words.sort((a, b) => rarity(b) - rarity(a))[0];
}

const requiredWords = new Map<string, string | undefined>();

/** Behind `jvmshift find`. It reports findings, or with `listing` emits a `Listing`. */
export default defineTransform({
  name: 'find',
  description: 'Search for a code pattern, or for the calls of a method.',
  options: {
    pattern: { type: 'string', default: '' },
    where: { type: 'strings' },
    method: { type: 'string' },
    listing: { type: 'boolean' },
  },
  validate({ pattern, where, method }) {
    if (method === undefined) queryOf(pattern, where);
    else parseMethodPattern(method);
  },
  looksFor: ({ method, where }) => (method === undefined ? classesNamedBy(where) : [method]),
  mentions: ({ pattern, method }) => (method === undefined ? [wordsOf(pattern)] : mentionsOf(method)),
  partialParseWord({ pattern, where, method }) {
    if (method !== undefined || where.length > 0) return undefined;
    if (!requiredWords.has(pattern)) requiredWords.set(pattern, requiredWord(pattern));
    return requiredWords.get(pattern);
  },
  focus({ source }, context, { method }) {
    const name = method === undefined ? undefined : parseMethodPattern(method).exactName;
    return name === undefined ? undefined : { places: offsetsOfCalls(source, name), isSelfContained: true };
  },
  transform(file, { j, emit }, { pattern, where, method, listing }) {
    const root = j(file.source).node;
    const found = method === undefined ? matchesOf(pattern, where, root) : callsOf(method, root);
    handOver(found, root.tree.lines, listing ? emit : undefined);
  },
});
