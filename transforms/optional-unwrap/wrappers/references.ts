/** What each reference to a wrapper means for inlining and deleting it. */

import {
  because,
  callTaking,
  keyOf,
  memberNameOf,
  type Node,
  type Obstacle,
  operatorOf,
  type Reference,
  resolved,
  unsure,
} from 'jvmshift';
import type { Context } from '../context.js';
import type { Wrapper, WrapperCall } from './wrapper.js';

export type Use = { readonly node: Node } & (
  | { readonly kind: 'call'; readonly call: WrapperCall }
  | { readonly kind: 'import' }
  /** It needs the wrapper to exist. */
  | { readonly kind: 'need'; readonly obstacle: Obstacle }
  /** It may run in the wrapper's place, so no call can be inlined. */
  | { readonly kind: 'override'; readonly obstacle: Obstacle }
);

const STUBBING = /^(when|given|expect|verify|should)$/;

/** Mockito's `when(a.f())` and `verify(a).f()`, and Spock's `1 * a.f()` and `a.f() >> x`. */
function isStubbed(call: Node): boolean {
  const neighbours = [callTaking(call), call.field('object')];
  if (neighbours.some((other) => other?.is('method_invocation') && STUBBING.test(memberNameOf(other)))) return true;
  const { parent } = call;
  if (call.language !== 'groovy' || !parent) return false;
  if (call.fieldName === 'left') return ['>>', '>>>'].includes(operatorOf(parent) ?? '');
  return operatorOf(parent) === '*' && parent.parent?.type === 'expression_statement';
}

function isInOwnJavadoc({ types }: Context, { node: { parent } }: Reference, wrapper: Wrapper): boolean {
  const documented = parent?.type === 'method_declaration' ? types.methodOf(parent) : undefined;
  return documented !== undefined && keyOf(documented) === wrapper.id;
}

function useAt(context: Context, reference: Reference, wrapper: Wrapper): Use | undefined {
  const { kind, node, verdict, name } = reference;
  const need = (obstacle: Obstacle): Use => ({ node, kind: 'need', obstacle });
  if (kind === 'declaration' || kind === 'override') return undefined;
  if (kind === 'string' || kind === 'reflection') return need(unsure('a string holds its name'));
  if (kind === 'javadoc')
    return isInOwnJavadoc(context, reference, wrapper) ? undefined : need(because('a Javadoc comment links to it'));
  // Groovy does not enforce `private`.
  if (wrapper.isPrivate && node.language === 'java' && context.file.absolutePath !== wrapper.path) return undefined;
  if (kind === 'import') {
    const isPlain = !node.field('alias') && !node.isIgnored && name === wrapper.name;
    return isPlain ? { node, kind } : need(because('an import that has to stay names it'));
  }
  if (isStubbed(node)) return { node, kind: 'override', obstacle: because('a test stubs it') };
  const method = verdict === 'yes' ? resolved(context.types.targetOf(node)) : undefined;
  if (kind === 'method-reference' && verdict === 'yes') return need(because('a method reference names it'));
  if (!method) return need(unsure('it may be used by code that was not resolved'));
  if (kind !== 'call') return need(because('it is read as a property'));
  const isByName = node.field('name')?.text === wrapper.name;
  return isByName
    ? { node, kind, call: { node, wrapper, method } }
    : need(because('it is called by an alias or a quoted name'));
}

export function usesOf(context: Context, wrapper: Wrapper): Use[] {
  return context.analysis
    .referencesTo(wrapper.methods)
    .flatMap((reference) => useAt(context, reference, wrapper) ?? []);
}
