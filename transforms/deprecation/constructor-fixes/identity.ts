/** The code that tells two equal objects apart, and so would behave otherwise with a shared one. */

import {
  type Analysis,
  annotationValue,
  argumentsOf,
  type ClassInfo,
  classNameOf,
  type Destination,
  destinationOf,
  kinds,
  memberNameOf,
  type Node,
  nodesIn,
  operatorOf,
  rawTypeOf,
  type ReadOnlyAnalysis,
  resolved,
  stringValue,
  type SyntaxNode,
  type Types,
  unparenthesized,
  type ValueUse,
  withQualifier,
} from 'jvmshift';
import { basename } from 'node:path';

const IDENTITY_METHODS = [
  'identityHashCode',
  'identityToString',
  'holdsLock',
  'assertSame',
  'assertNotSame',
  'isSameAs',
  'isNotSameAs',
  'sameInstance',
  'theInstance',
  'same',
];
/** Their `valueOf` is allowed to share objects, but makes a new one in every JDK. Only a use that is seen stops their fix. */
const NEVER_CACHED = ['java.lang.Double', 'java.lang.Float'];
const ATOMIC_REFERENCE = /^java\.util\.concurrent\.atomic\.Atomic\w*Reference/;
const ATOMIC_READS_AND_WRITES = /^((get|set)\w*|lazySet|(update|accumulate)AndGet|isMarked|length|toString)$/;
const MONITOR_METHODS = ['wait', 'notify', 'notifyAll'];
/** The names of containers that look things up by identity, or let go of them when nothing else holds them. */
const IDENTITY_CONTAINER =
  /Identity(Hash)?(Map|Set)|WeakHash(Map|Set)|weak(Keys|Values)|(Weak|Soft|Phantom)Reference|\bCleaner\b/;

/** Beside a primitive the box is unboxed (JLS 15.21.1), and beside null its identity plays no part. */
function comparesIdentity(comparison: SyntaxNode, operand: SyntaxNode, types: Types): string | undefined {
  const operator = operatorOf(comparison) ?? '';
  if (!(operand.language === 'groovy' ? ['===', '!=='] : ['==', '!=']).includes(operator)) return undefined;
  const other = comparison.field(operand.fieldName === 'left' ? 'right' : 'left');
  if (!other || unparenthesized(other).is(['null_literal', 'this'])) return undefined;
  const isUnboxed = operand.language === 'java' && types.typeOf(other).kind === 'primitive';
  return isUnboxed ? undefined : `compared with ${operator}`;
}

function namesIdentityContainer(expression: SyntaxNode | null | undefined): boolean {
  const names = expression ? nodesIn(expression, ['identifier', 'type_identifier']) : [];
  return names.some(({ text }) => IDENTITY_CONTAINER.test(text));
}

function isGivenIdentityContainer(name: string, { root }: ReadOnlyAnalysis): boolean {
  const holders = root.occurrences(name).map((each) => withQualifier(each).parent);
  return holders.some((holder) => namesIdentityContainer(holder?.field('value') ?? holder?.field('right')));
}

/** A variable may be declared as such a container, or be given one: `Map<K, V> seen = new IdentityHashMap<>()`. */
function isIdentityContainer(container: SyntaxNode, file: ReadOnlyAnalysis): boolean {
  const { types, project } = file;
  if (IDENTITY_CONTAINER.test(classNameOf(types.typeOf(container)) ?? '')) return true;
  const isCall = container.type === 'method_invocation';
  const getter = isCall ? resolved(types.targetOf(container)) : undefined;
  if (!getter?.returnsField && !container.is(['identifier', 'field_access'])) return namesIdentityContainer(container);
  const name = getter?.returnsField ?? (memberNameOf(container) || container.text);
  if (isGivenIdentityContainer(name, file)) return true;
  const member = getter ?? file.variableAt(container);
  const path = member?.kind === 'local' ? undefined : member?.place?.path;
  const elsewhere = path === undefined || path === file.absolutePath ? [] : [path];
  return project.inFiles(elsewhere, (other) => (isGivenIdentityContainer(name, other) ? [{}] : [])).found.length > 0;
}

/** Whether an expression is put into, or looked up in, a container that goes by identity or reachability. */
function entersIdentityContainer(value: SyntaxNode, { kind, node }: Destination, file: ReadOnlyAnalysis): boolean {
  if (kind === 'element') return value.parent?.type === 'binary_expression' && isIdentityContainer(node, file);
  if (kind === 'argument' && node.field('type'))
    return namesIdentityContainer(node.field('type')?.namedChildren[0] ?? node.field('type'));
  const isMapValue =
    kind === 'argument' && value.previous && ['put', 'putIfAbsent', 'getOrDefault'].includes(memberNameOf(node));
  if (isMapValue && file.root.occurrences('weakValues').length === 0) return false;
  const container = kind === 'argument' ? node.field('object') : kind === 'operand' ? node.field('array') : null;
  return container !== null && isIdentityContainer(container, file);
}

/** A call that is handed such a container may fill it: `Collections.addAll(seen, x)`, `all.forEach(seen::add)`, a collector. */
function meetsIdentityContainer(value: SyntaxNode, { kind, node }: Destination, file: ReadOnlyAnalysis): boolean {
  if (node.type !== 'method_invocation' || (kind !== 'receiver' && kind !== 'argument')) return false;
  return argumentsOf(node)
    .filter((argument) => !argument.contains(value))
    .map((argument) => (argument.type === 'method_reference' ? (argument.namedChildren[0] ?? argument) : argument))
    .some((argument) => namesIdentityContainer(argument) || isIdentityContainer(argument, file));
}

/** Whether a call compares by identity: any of an atomic reference that does more than read or write, or a VarHandle's. */
function comparesAtomically(call: SyntaxNode, method: string, types: Types): boolean {
  if (/^(weakC|c)ompareAnd(Set|Exchange)/.test(method)) return true;
  const receiver = method ? call.field('object') : null;
  const isAtomic = receiver !== null && ATOMIC_REFERENCE.test(classNameOf(types.typeOf(receiver)) ?? '');
  return isAtomic && !ATOMIC_READS_AND_WRITES.test(method);
}

/** Groovy's and Lombok's `@Synchronized` lock on the field that they name, or on `$lock` or `$LOCK`. */
function isLockOfAnnotation(variable: SyntaxNode, { root }: ReadOnlyAnalysis): boolean {
  const name = memberNameOf(variable) || variable.text;
  return root.occurrences('Synchronized').some((word) => {
    const annotation = word.closest(kinds.ANNOTATIONS);
    const value = annotation && annotationValue(annotation);
    return value ? (stringValue(value) ?? name) === name : annotation !== null && name.toLowerCase() === '$lock';
  });
}

/** How the code around an expression depends on which object it is, if it does. */
function identityUseOf({ node: value, file, mayBeValue }: ValueUse): string | undefined {
  const destination = destinationOf(value);
  const { kind, node } = destination;
  const method =
    node.type === 'method_invocation' && (kind === 'receiver' || kind === 'argument') ? memberNameOf(node) : '';
  if (entersIdentityContainer(value, destination, file) || meetsIdentityContainer(value, destination, file))
    return 'held weakly or by identity';
  if (!mayBeValue) {
    const comparesContent = kind === 'receiver' && comparesAtomically(node, method, file.types);
    return comparesContent ? 'compared by an atomic reference' : undefined;
  }
  if (kind === 'operand' && node.type === 'binary_expression') return comparesIdentity(node, value, file.types);
  if (kind === 'operand' && node.type === 'synchronized_statement') return 'used as a lock';
  if (kind === 'variable' && isLockOfAnnotation(node, file)) return 'used as a lock';
  if (kind === 'receiver' && MONITOR_METHODS.includes(method)) return 'used as a lock';
  if (method === 'is' && value.language === 'groovy' && node.field('object')) return 'compared with is()';
  const isCompared = IDENTITY_METHODS.includes(method) || comparesAtomically(node, method, file.types);
  return isCompared ? `given to ${method}()` : undefined;
}

/** Why the object that is created here has to be a new one. */
export function whyIdentityMatters(analysis: Analysis, creation: Node, info: ClassInfo): string | undefined {
  const search = analysis.followValue(creation, rawTypeOf(info), identityUseOf);
  if (search.kind === 'none') {
    const isSafe = search.isComplete || NEVER_CACHED.includes(info.name);
    return isSafe ? undefined : 'its identity may matter, as it gets into more files than are followed';
  }
  if (search.kind === 'unknown') return `its identity may matter in code that could not be followed: ${search.reason}`;
  return search.absolutePath === analysis.absolutePath
    ? `it may be ${search.found} on line ${search.line}, where identity matters`
    : `its identity may matter in ${basename(search.absolutePath)}: it may be ${search.found} on line ${search.line}`;
}
