import { excerpt, type Node } from 'jvmshift';
import type { Action } from '../facts.js';
import type { Source } from './contents.js';
import type { IndexUse } from './indexes.js';

/** What one use of a list amounts to. A use with no effect is known not to depend on positions. */
export type Effect =
  | Source
  | (IndexUse & { readonly kind: 'index'; readonly isWrite: boolean })
  /** `first()` and the like, which have an index without a number. */
  | { readonly kind: 'edge'; readonly node: Node; readonly value: number }
  /** A local that holds the list, or a sequence that is derived from it. */
  | { readonly kind: 'alias'; readonly node: Node; readonly isDerived?: boolean }
  /** The argument of `indexOf`. */
  | { readonly kind: 'lookup'; readonly node: Node }
  | { readonly kind: 'hazard'; readonly node: Node; readonly text: string; readonly isAboutFirst?: boolean };

/** Gives the effects of what is done with the result of a call, if that is a sequence too. */
export type Follow = (result: Node) => Effect[];

export function act(node: Node, action: Action): Effect {
  return { kind: 'action', node, action };
}

export function changedBy(kind: 'shift' | 'reorder', node: Node): Effect {
  return act(node, { kind, reason: `is changed by ${excerpt(node)}` });
}

export function hazard(node: Node, text: string): Effect[] {
  return [{ kind: 'hazard', node, text }];
}

export function escapes(node: Node): Effect[] {
  return hazard(node, 'is handed on here, and indexes used on it elsewhere are not renumbered');
}

export function notUnderstood(node: Node): Effect[] {
  return hazard(node, `is used in ${excerpt(node)}, which may depend on positions; check it by hand`);
}

export function cut(call: Node): Effect[] {
  return hazard(call, `is cut by position in ${excerpt(call)}, which is left as it is`);
}

export function indexed(uses: readonly IndexUse[], isWrite = false): Effect[] {
  return uses.map((use) => ({ ...use, kind: 'index', isWrite }));
}

/** A change to a copy is none to the list, but `poll()` on it still takes an item by its position. */
export function onCopy(effects: readonly Effect[]): Effect[] {
  return effects.flatMap((effect) => {
    if (effect.kind === 'action') return effect.action.kind === 'shift' ? notUnderstood(effect.node) : [];
    if (effect.kind === 'block') return notUnderstood(effect.node);
    return effect.kind === 'reference' ? [] : effect;
  });
}

/** The positions in a derived sequence need not be the list's, so its indexes are reported and not renumbered. */
export function onDerived(effects: readonly Effect[]): Effect[] {
  return onCopy(effects).flatMap((effect) => {
    const { kind, node } = effect;
    if (kind === 'alias') return { ...effect, isDerived: true };
    if (kind !== 'index' && kind !== 'edge') return effect;
    const read = kind === 'edge' ? node : (node.closest(['array_access', 'method_invocation']) ?? node);
    return hazard(read, `is the source of ${excerpt(read)}, whose index is not renumbered`);
  });
}
