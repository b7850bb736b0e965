import { mentionsOf } from '../analysis/references/targets.js';
import type { Reference } from '../api/references.js';
import { defineTransform } from '../api/transform.js';
import { excerpt, handOver, type Hit } from './hits.js';

/** As in a method pattern, a class without a package may be in any. */
function inAnyPackage(target: string): string {
  return /^\p{Lu}[^()]*$/u.test(target) ? `*..${target}` : target;
}

/** The kind, and the line that the name stands in. */
function hitAt(reference: Reference): Hit {
  const { tree } = reference.node;
  const lineStart = tree.lines.startOf(reference.line);
  const text = excerpt({ tree, start: lineStart }, lineStart + tree.lines.textOf(reference.line).length).trim();
  return { place: reference, description: `${reference.kind}: ${text}`, doubt: reference.reason };
}

/** Behind `jvmshift references`. It reports findings, or with `listing` emits a `Listing`. */
export default defineTransform({
  name: 'references',
  description: 'List the uses of a class, a method or a field.',
  options: { target: { type: 'string', required: true }, listing: { type: 'boolean' } },
  validate: ({ target }) => void mentionsOf(target),
  looksFor: ({ target }) => [target],
  mentions: ({ target }, _, language) => mentionsOf(target, language),
  transform(_, { analysis, emit }, { target, listing }) {
    // A string that is not known to be looked up is too often an ordinary word, unless it is a qualified class name.
    const references = analysis
      .referencesTo(inAnyPackage(target.trim()))
      .filter(({ kind, name }) => kind !== 'string' || name.includes('.'));
    handOver(references.map(hitAt), analysis.root.tree.lines, listing ? emit : undefined);
  },
});
