/** The code that tells two equal objects apart. */

import { nameText, type Node, rawTypeName, type Types, unparenthesized } from 'jvmshift';

export const IDENTITY_METHODS: readonly string[] = [
  'identityHashCode',
  'identityToString',
  'holdsLock',
  'compareAndSet',
  'compareAndExchange',
  'weakCompareAndSet',
  'assertSame',
  'assertNotSame',
  'isSameAs',
  'isNotSameAs',
  'sameInstance',
  'theInstance',
  'same',
];
export const MONITOR_METHODS: readonly string[] = ['wait', 'notify', 'notifyAll'];
/** Containers that look things up by identity, or let go of them when nothing else holds them. */
const IDENTITY_CONTAINER =
  /Identity(Hash)?(Map|Set)|WeakHash(Map|Set)|weak(Keys|Values)|(Weak|Soft|Phantom)Reference|\bCleaner\b/;

function calledName(call: Node | null): string {
  return call?.type === 'method_invocation' ? (nameText(call.field('name')) ?? '') : '';
}

/** Beside a primitive the box is unboxed (JLS 15.21.1), and beside null its identity plays no part. */
function comparesIdentity(comparison: Node, operand: Node, types: Types<Node>): string | undefined {
  const operator = comparison.field('operator')?.text ?? '';
  if (!(operand.language === 'groovy' ? ['===', '!=='] : ['==', '!=']).includes(operator)) return undefined;
  const other = comparison.field(operand.fieldName === 'left' ? 'right' : 'left');
  if (!other || unparenthesized(other).is(['null_literal', 'this'])) return undefined;
  return operand.language === 'java' && types.typeOf(other).kind === 'primitive'
    ? undefined
    : `compared with ${operator}`;
}

/** How the code around an expression depends on which object it is, if it does. */
export function identityUseOf(value: Node, types: Types<Node>): string | undefined {
  const { parent } = value;
  if (parent?.type === 'binary_expression') return comparesIdentity(parent, value, types);
  if (parent?.parent?.type === 'synchronized_statement' && parent.type === 'parenthesized_expression')
    return 'used as a lock';
  if (value.fieldName === 'object' && MONITOR_METHODS.includes(calledName(parent))) return 'used as a lock';
  const call = parent?.type === 'argument_list' ? parent.parent : value.fieldName === 'object' ? parent : null;
  const name = calledName(call);
  if (name === 'is' && value.language === 'groovy' && call?.field('object')) return 'compared with is()';
  return IDENTITY_METHODS.includes(name) ? `given to ${name}()` : undefined;
}

/** Whether an expression is the `AtomicReference` of a call that compares what it holds by identity. */
export function comparesContent(holder: Node): boolean {
  return holder.fieldName === 'object' && /^(weakC|c)ompareAnd(Set|Exchange)/.test(calledName(holder.parent));
}

/** Whether a variable is declared as such a container or given one, as in `Map<K, V> seen = new IdentityHashMap<>()`. */
function holdsIdentityContainer(name: Node, types: Types<Node>): boolean {
  const word = (name.field('field') ?? name).text;
  if (!name.is(['identifier', 'field_access'])) return IDENTITY_CONTAINER.test(name.text);
  const type = types.typeOf(name);
  if (type.kind === 'class' && IDENTITY_CONTAINER.test(type.name)) return true;
  if (!IDENTITY_CONTAINER.test(name.tree.source)) return false;
  return (name.tree.root as Node).occurrences(word).some((occurrence) => {
    const holder = occurrence.fieldName === 'field' ? occurrence.parent?.parent : occurrence.parent;
    return IDENTITY_CONTAINER.test((holder?.field('value') ?? holder?.field('right'))?.text ?? '');
  });
}

/** Whether an expression is put into, or looked up in, a container that goes by identity or reachability. */
export function entersIdentityContainer(value: Node, types: Types<Node>): boolean {
  const { parent } = value;
  const call = parent?.type === 'argument_list' ? parent.parent : undefined;
  const created = call?.field('type');
  if (created) return IDENTITY_CONTAINER.test(rawTypeName(created));
  const isMapValue = value.previous !== null && /^(put|putIfAbsent|getOrDefault)$/.test(calledName(call ?? null));
  if (isMapValue && !value.tree.source.includes('weakValues')) return false;
  const isSubscript = parent?.type === 'array_access' && value.fieldName === 'index';
  const isAppended =
    parent?.type === 'binary_expression' && value.fieldName === 'right' && parent.field('operator')?.text === '<<';
  const container =
    call?.field('object') ?? (isSubscript ? parent.field('array') : isAppended ? parent.field('left') : null);
  return !!container && holdsIdentityContainer(container, types);
}
