/** The rewrite evaluates the receiver once, at the start. The original evaluated it for the check and for each read. */

import { because, kinds, nestedIn, type Node, type Obstacle, quote, unsure } from 'jvmshift';
import type { Context } from '../context.js';
import type { NullUnwrap } from './forms.js';

/** `--assume-pure` waives the calls, but no assignment. */
function sideEffectsIn({ analysis, assumePure }: Context, code: Node, excepted: readonly Node[] = []): Node[] {
  const effects = analysis.sideEffectsIn(code, excepted);
  return effects.filter(({ verdict }) => verdict === 'yes' || !assumePure).map(({ node }) => node);
}

function whyChangedMeanwhile(context: Context, { value, reads, check }: NullUnwrap): Obstacle | undefined {
  const lastRead = reads.at(-1) ?? value;
  const effect = sideEffectsIn(context, value, reads).find((node) => node.end <= lastRead.start);
  const name = quote(check.receiver);
  if (effect) return because(`${quote(effect)} runs before ${name} is read again, and may change it`);
  const isReadLater = !context.assumePure && reads.some(nestedIn(value, kinds.DEFERRED));
  return isReadLater ? because(`${name} is read in a nested function, and may have changed when that runs`) : undefined;
}

export function whyReceiverMayDiffer(context: Context, unwrap: NullUnwrap): Obstacle | undefined {
  const effects = context.analysis.effectsOf(unwrap.check.receiver);
  if (effects.kind === 'none') return undefined;
  if (effects.kind === 'writes') return because(effects.reason);
  if (!('reason' in effects) || context.assumePure) return whyChangedMeanwhile(context, unwrap);
  const reason = `${effects.reason}; keep it in a local variable, or pass --assume-pure`;
  return effects.kind === 'unknown' ? unsure(reason) : because(reason);
}

/** JLS 15.26.1: the operands of an assignment's left side come first, so they move ahead of the presence check. */
export function whyTargetMayInterfere(context: Context, target: Node): Obstacle | undefined {
  const [effect] = sideEffectsIn(context, target);
  return effect && because(`${quote(effect)} would be evaluated before the Optional is looked at, not after`);
}
