import { type Api, defineTransform, type FileInfo } from 'jvmshift';
import { anyEdited, type Context } from './context.js';
import { findNullGuards, rewriteAsIfPresent, whyNoIfPresent } from './if-present.js';
import { report } from './obstacles.js';
import { mayHoldUnwrap, placesOfUnwraps, unwrapMentions } from './prefilter.js';
import { findNullUnwraps } from './unwraps/forms.js';
import { extentOf, rewrite } from './unwraps/rewrite.js';
import { whyUnsafe } from './unwraps/safety.js';
import { standaloneTypes } from './unwraps/target-typing.js';
import { type Fact, type Plan, planWrappers, scanWrappers } from './wrappers/plan.js';
import { inlineWrappers } from './wrappers/rewrite.js';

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

function wrapperNames(plan: Plan | undefined): string[] {
  return (plan ?? []).map(({ name }) => name);
}

function contextOf(file: FileInfo, api: Api, assumePure: boolean): Context {
  return { file, api, root: api.j(file.source), types: api.types, analysis: api.analysis, assumePure };
}

const OPTIONS = {
  assumePure: { type: 'boolean', description: 'trust that a receiver gives the same Optional each time' },
  ifPresent: { type: 'boolean', description: 'turn orElse(null) and the null check after it into ifPresent' },
  inlineWrappers: { type: 'boolean', description: "inline and delete methods that only unwrap another's Optional" },
} as const;

export default defineTransform<typeof OPTIONS, Fact, Plan | undefined, Plan>({
  name: 'optional-unwrap',
  description: 'Replace hand-written unwrapping of an Optional to null with orElse(null).',
  options: OPTIONS,
  // One rewrite exposes the next: a local becomes effectively final, or a method becomes a mere wrapper.
  repeats: true,
  mentions({ ifPresent, inlineWrappers }, plan, language) {
    if (inlineWrappers && !plan) return [['orElse', 'null'], 'orNull'];
    return [...unwrapMentions(language), ...(ifPresent ? [['orElse', 'null']] : []), ...wrapperNames(plan)];
  },
  mayApply(file, { plan }, { ifPresent }) {
    const words = [...(ifPresent ? ['orElse'] : []), ...wrapperNames(plan)];
    return words.some((word) => file.source.includes(word)) || mayHoldUnwrap(file);
  },
  focus({ source }, context, { ifPresent, inlineWrappers }) {
    const places = inlineWrappers ? undefined : placesOfUnwraps(source);
    return places && { places: ifPresent ? [...places, ['orElse', 'null']] : places };
  },
  needsScan: ({ inlineWrappers }) => inlineWrappers,
  scan: (file, api, { assumePure }) => scanWrappers(contextOf(file, api, assumePure), api.plan),
  plan: planWrappers,
  transform(file, api, { assumePure, ifPresent }) {
    const context = contextOf(file, api, assumePure);
    inlineWrappers(context, api.plan ?? []);
    rewriteUnwraps(context);
    if (ifPresent) rewriteNullGuards(context);
    return context.root.toSource();
  },
});
