import { defineTransform } from 'jvmshift';
import { anyEdited, type Context } from './context.js';
import { findNullGuards, rewriteAsIfPresent, whyNoIfPresent } from './if-present.js';
import { report } from './obstacle.js';
import { mayHoldUnwrap, unwrapMentions } from './prefilter.js';
import { findNullUnwraps } from './unwraps/forms.js';
import { standaloneTypes } from './unwraps/result-type.js';
import { extentOf, rewrite } from './unwraps/rewrite.js';
import { whyUnsafe } from './unwraps/safety.js';

function rewriteUnwraps(context: Context): void {
  const unwraps = findNullUnwraps(context);
  const standalone = standaloneTypes(context, unwraps);
  for (const unwrap of unwraps) {
    if (anyEdited(extentOf(unwrap))) continue;
    const obstacle = whyUnsafe(context, unwrap, standalone);
    if (obstacle) report(unwrap.node, 'this null unwrap stays', obstacle);
    else rewrite(context, unwrap);
  }
}

function rewriteNullGuards(context: Context): void {
  for (const found of findNullGuards(context)) {
    if (anyEdited([found.declaration, found.guard])) continue;
    const obstacle = whyNoIfPresent(context, found);
    if (obstacle) report(found.declaration, 'this null check does not become ifPresent', obstacle);
    else rewriteAsIfPresent(context, found);
  }
}

export default defineTransform({
  name: 'optional-unwrap',
  description: 'Replace hand-written unwrapping of an Optional to null with orElse(null).',
  options: {
    assumePure: { type: 'boolean', description: 'trust that a receiver gives the same Optional each time' },
    ifPresent: { type: 'boolean', description: 'turn orElse(null) and a null check into ifPresent' },
  },
  repeats: true,
  mentions: ({ ifPresent }, _, language) => [...unwrapMentions(language), ...(ifPresent ? [['orElse', 'null']] : [])],
  mayApply: (file, _, { ifPresent }) => mayHoldUnwrap(file) || (ifPresent && file.source.includes('orElse')),
  transform(file, api, { assumePure, ifPresent }) {
    const root = api.j(file.source);
    const context = { file, api, root, types: api.types, assumePure };
    rewriteUnwraps(context);
    if (ifPresent) rewriteNullGuards(context);
    return root.toSource();
  },
});
