import { propertyOf } from '../../groovy-properties.js';
import { argumentsOf, linearization, type MethodInfo, type Node, stringValue, type Type } from 'jvmshift';
import type { Context } from '../context.js';
import { classNameOf, variableAt } from '../members.js';
import { because, type Obstacle, unsure } from '../obstacle.js';
import { isSelector, memberName } from '../trees.js';
import { idOf, type Wrapper, type WrapperCall } from './wrapper.js';

/** A place that has to do with a wrapper. */
export type Reference = { readonly node: Node } & (
  | { readonly kind: 'call'; readonly call: WrapperCall }
  | { readonly kind: 'import' }
  /** It needs the wrapper to exist. */
  | { readonly kind: 'need'; readonly obstacle: Obstacle }
  /** It may run in the wrapper's stead, so no call can be inlined. */
  | { readonly kind: 'override'; readonly obstacle: Obstacle }
);

/** The name under which Groovy reads a getter. */
export function propertyNameOf({ name, arity }: Wrapper): string | undefined {
  const property = arity === 0 ? propertyOf(name) : undefined;
  return property?.prefix === 'set' ? undefined : property?.name;
}

function mayBeOwner({ types }: Context, type: Type | undefined, wrapper: Wrapper, at: Node): boolean {
  if (!type) return true;
  // Groovy finds a subclass's method on a value of any supertype.
  const owner = at.language === 'groovy' ? types.classNamed(wrapper.owner) : undefined;
  const isAbove = owner && linearization(owner).some(({ name }) => name === classNameOf(type));
  return isAbove || types.isSubtypeOf(type, wrapper.owner) !== 'no';
}

function mayTakeArguments(node: Node, { arity }: Wrapper): boolean {
  if (node.type !== 'method_invocation' || arity === 'variable') return true;
  const given = argumentsOf(node);
  // Groovy lets a sole parameter go without an argument, and gathers named or spread ones.
  const isLoose =
    node.language === 'groovy' &&
    (given.length === 0 || given.some((each) => each.is(['map_item', 'spread_expression'])));
  return isLoose || given.length === arity;
}

const STUBBING = /^(when|given|expect|verify|should)$/;

/** Mockito's `when(a.f())` and `verify(a).f()`, and Spock's `1 * a.f()` and `a.f() >> x`. */
function isStubbed(call: Node): boolean {
  const { parent } = call;
  const neighbours = [parent?.type === 'argument_list' ? parent.parent : null, call.field('object')];
  if (neighbours.some((other) => other?.is('method_invocation') && STUBBING.test(memberName(other) ?? ''))) return true;
  if (call.language !== 'groovy' || parent?.type !== 'binary_expression') return false;
  const operator = parent.field('operator')?.text ?? '';
  return call.fieldName === 'left'
    ? /^>>>?$/.test(operator)
    : operator === '*' && parent.parent?.type === 'expression_statement';
}

function useAt(context: Context, node: Node, wrapper: Wrapper): Reference | undefined {
  const resolution = context.types.targetOf(node);
  if (resolution.kind === 'resolved' && idOf(resolution.target) !== wrapper.id) return undefined;
  const object = node.type === 'method_reference' ? node.namedChildren[0] : node.field('object');
  if (resolution.kind === 'unknown') {
    const isSpread = node.field('operator')?.text.includes('*');
    const type = object && !isSpread ? context.types.typeOf(object) : undefined;
    if (!mayTakeArguments(node, wrapper) || !mayBeOwner(context, type, wrapper, node)) return undefined;
  }
  if (isStubbed(node)) return { node, kind: 'override', obstacle: because('a test stubs it') };
  if (resolution.kind === 'unknown')
    return { node, kind: 'need', obstacle: unsure('it may be used by code that was not resolved') };
  if (node.type === 'method_invocation')
    return { node, kind: 'call', call: { node, wrapper, method: resolution.target } };
  const how = node.type === 'method_reference' ? 'a method reference names it' : 'it is read as a property';
  return { node, kind: 'need', obstacle: because(how) };
}

function importAt(context: Context, name: Node, wrapper: Wrapper): Reference | undefined {
  const node = name.closest('import_declaration');
  const owner = name.parent?.field('scope')?.text;
  if (!node?.child('static') || !owner || !wrapper.isStatic) return undefined;
  if (
    context.types.isSubtypeOf(context.types.resolveTypeName(owner, node) ?? { kind: 'null' }, wrapper.owner) !== 'yes'
  )
    return undefined;
  const isPlain = !node.field('alias') && !node.isIgnored && name.text === wrapper.name;
  return isPlain
    ? { node, kind: 'import' }
    : { node, kind: 'need', obstacle: because('an import that has to stay names it') };
}

export function namedUses(context: Context, wrapper: Wrapper): Reference[] {
  return context.root.node.occurrences(wrapper.name).flatMap((name) => {
    const { parent } = name;
    if (parent?.type === 'scoped_identifier') return importAt(context, name, wrapper) ?? [];
    const isCallee =
      parent?.type === 'method_invocation'
        ? name.fieldName === 'name'
        : parent?.is('method_reference') && isSelector(name);
    return (parent && isCallee && useAt(context, parent, wrapper)) || [];
  });
}

function propertyUses(context: Context, wrapper: Wrapper): Reference[] {
  const property = context.file.language === 'groovy' ? propertyNameOf(wrapper) : undefined;
  return (property ? context.root.node.occurrences(property) : []).flatMap((name) => {
    const { parent } = name;
    if (parent?.type === 'scoped_identifier') return importAt(context, name, wrapper) ?? [];
    if (parent?.type === 'field_access' && isSelector(name)) return useAt(context, parent, wrapper) ?? [];
    const isRead = !isSelector(name) && name.fieldName !== 'name' && variableAt(context, name)?.kind !== 'local';
    return (isRead && useAt(context, name, wrapper)) || [];
  });
}

function linkedUses({ root, types }: Context, wrapper: Wrapper): Reference[] {
  const isWrapper = (method: MethodInfo | undefined): boolean => !!method && idOf(method) === wrapper.id;
  const isOwnJavadoc = ({ parent }: Node): boolean =>
    !!parent?.is('method_declaration') && isWrapper(types.methodOf(parent));
  return root
    .methodLinks(wrapper.name)
    .filter(({ node, targets }) => targets.some(isWrapper) && !isOwnJavadoc(node))
    .map(({ node }) => ({ node, kind: 'need', obstacle: because('a Javadoc comment links to it') }));
}

/** Reflection, or a quoted call in Groovy, may use such a string. */
function quotedUses({ file, root }: Context, { name }: Wrapper): Reference[] {
  if (!file.source.includes(`"${name}"`) && !file.source.includes(`'${name}'`)) return [];
  const strings = root.node.descendants('string_literal').filter((literal) => stringValue(literal) === name);
  return strings.map((node) => ({ node, kind: 'need', obstacle: unsure('a string holds its name') }));
}

export function referencesTo(context: Context, wrapper: Wrapper): Reference[] {
  const { language, absolutePath, source } = context.file;
  if (!source.includes(wrapper.name)) return propertyUses(context, wrapper);
  // Groovy does not enforce `private`.
  const isOutOfReach = wrapper.isPrivate && language === 'java' && absolutePath !== wrapper.path;
  const finders = [...(isOutOfReach ? [] : [namedUses, propertyUses]), linkedUses, quotedUses];
  return finders.flatMap((find) => find(context, wrapper));
}
