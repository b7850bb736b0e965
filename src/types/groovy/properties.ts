import { INT, isObject, isPrimitive, thisType, unknown, upperBounds } from '../../project/model/forms.js';
import { gapAbove, supertypeNamed } from '../../project/model/hierarchy.js';
import type { FieldInfo, MethodInfo, Type } from '../../project/model/model.js';
import { writerOf } from '../../syntax/accesses.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { accessorName, getterNames } from '../../syntax/properties.js';
import { boxed, unboxed } from '../algebra/conversions.js';
import { gapInMembers, isStatic } from '../algebra/members.js';
import { returnTypeWith } from '../calls/callables.js';
import { methodsOn } from '../calls/candidates.js';
import type { Context } from '../context.js';
import { classLiteralType } from '../expressions.js';
import { enclosingClasses, framesAt } from '../scopes/environment.js';
import { fieldOn, importedField, type Meaning, type Qualifier, typeOrPackage } from '../scopes/names.js';
import { selvesAt } from '../scopes/self.js';
import { elementType } from '../scopes/variables.js';
import { delegatesAt, gapInDelegate } from './closures.js';
import { isCompiledStatically } from './compile-static.js';
import { extensionsOn } from './extensions.js';
import { extensionResult } from './generics.js';

/** What a closure answers itself, whatever its owner has. */
export const CLOSURE_PROPERTIES = [
  'delegate',
  'owner',
  'thisObject',
  'resolveStrategy',
  'directive',
  'parameterTypes',
  'maximumNumberOfParameters',
  'metaClass',
];

function isAssigned(node: SyntaxNode): boolean {
  return writerOf(node)?.field('operator')?.type === '=';
}

/** The names of the methods that Groovy may call for the property that `node` reads or assigns. */
export function accessorNames(node: SyntaxNode, name: string): string[] {
  return isAssigned(node) ? [accessorName('set', name)] : getterNames(name);
}

/** `getName` gives the property `name`, and `getURL` the property `URL`. */
function isPropertyName(name: string): boolean {
  return !/^\p{Lu}\p{Ll}/u.test(name);
}

/** A property through its accessors if it has any, else through its field. */
function property(
  context: Context,
  node: SyntaxNode,
  site: Type,
  name: string,
  onlyStatic: boolean,
): Meaning | undefined {
  const isUsable = (member: FieldInfo | MethodInfo): boolean => !onlyStatic || isStatic(member);
  const found = fieldOn(site, name);
  const field = found?.kind === 'field' && !isUsable(found.field) ? undefined : found;
  const isRecord = site.kind === 'class' && site.info?.kind === 'record' && !isAssigned(node);
  const callables = (isPropertyName(name) || field ? [...accessorNames(node, name), ...(isRecord ? [name] : [])] : [])
    .flatMap((accessor) => methodsOn(context, site, accessor).callables)
    .filter(({ method, parameters }) => isUsable(method) && parameters.length === Number(isAssigned(node)))
    .filter(
      ({ method, returnType }) =>
        !/^is/.test(method.name) || method.name === name || isPrimitive(unboxed(returnType), 'boolean'),
    );
  const [first] = callables;
  if (!first) return field;
  const accessor = { site, methods: (isAssigned(node) ? callables : [first]).map(({ method }) => method) };
  if (field?.kind === 'field' && (first.method.generatedBy || first.method.returnsField === name)) {
    return { ...field, accessor };
  }
  const declared = isAssigned(node) ? { ...first, returnType: first.parameters[0] ?? INT } : first;
  const isSure = first.variables.length === 0 && accessor.methods.length === 1;
  const type = isSure ? returnTypeWith(declared, first.bindings) : unknown(`the type of the property "${name}" varies`);
  return { kind: 'value', type, accessor };
}

/** A property such as a file's `text`, whose accessor is an extension method. Any object may be a map, with such a key. */
function addedProperty(context: Context, node: SyntaxNode, site: Type, name: string): Meaning | undefined {
  if (!isPropertyName(name) || isObject(site) || hasUnknownMembers(site)) return undefined;
  const isWritten = isAssigned(node);
  const callables = accessorNames(node, name)
    .flatMap((accessor) => extensionsOn(context, site, accessor))
    .filter(({ parameters }) => parameters.length === Number(isWritten));
  const [first, second] = callables;
  if (!first) return undefined;
  const declared = isWritten ? { ...first, returnType: first.parameters[0] ?? INT } : first;
  const type = second
    ? unknown(`the type of the property "${name}" varies`)
    : extensionResult(context, declared, [], false);
  return { kind: 'value', type, accessor: { site, methods: callables.map(({ method }) => method) } };
}

function hasUnknownMembers(site: Type): boolean {
  return (
    !!gapAbove(site) ||
    upperBounds(site).some((bound) => bound.kind === 'class' && bound.info && gapInMembers(bound.info))
  );
}

/** A class's name is also its Class object, which has properties such as `simpleName`. */
function staticProperty(context: Context, node: SyntaxNode, site: Type, name: string): Meaning | undefined {
  const own = property(context, node, site, name, true);
  return (
    own ?? (hasUnknownMembers(site) ? undefined : valueProperty(context, node, classLiteralType(context, site), name))
  );
}

function isMap(type: Type): boolean {
  return supertypeNamed(type, 'java.util.Map') !== undefined;
}

function valueProperty(context: Context, node: SyntaxNode, site: Type, name: string): Meaning | undefined {
  const map = supertypeNamed(site, 'java.util.Map');
  const value = boxed(context, site);
  if (!map) return property(context, node, value, name, false) ?? addedProperty(context, node, value, name);
  // Which wins on a map, an entry or a property of its class, has changed between Groovy's versions.
  const entry = map.arguments[1];
  return entry && !property(context, node, site, name, false)
    ? { kind: 'value', type: entry }
    : unknown(`"${name}" may be a key of the map`);
}

export function spreadResult(context: Context, element: Type): Type {
  return context.type('java.util.ArrayList', boxed(context, element));
}

/** The meaning of `object.name`. */
export function propertyOf(
  context: Context,
  node: SyntaxNode,
  qualifier: Qualifier,
  name: string,
): Meaning | undefined {
  if (qualifier.kind === 'unknown') return undefined;
  const operator = node.field('operator')?.type ?? '.';
  const site = operator.startsWith('*') ? elementType(qualifier.type) : qualifier.type;
  if (operator.endsWith('@')) return fieldOn(site, name);
  if (qualifier.kind === 'type' && name === 'class') return { kind: 'value', type: classLiteralType(context, site) };
  // Within a class, `this.name` is the field and passes its getter by; in a closure it does not.
  const own = node.field('object')?.type === 'this' && !node.closest(['closure', 'lambda_expression']);
  const field = own ? ownField(context, node, name) : undefined;
  if (field) return field;
  return qualifier.kind === 'type'
    ? staticProperty(context, node, site, name)
    : valueProperty(context, node, site, name);
}

function ownField(context: Context, node: SyntaxNode, name: string): Meaning | undefined {
  const [info] = enclosingClasses(context, node);
  const field = info?.fields.find((candidate) => candidate.name === name);
  return field && { kind: 'field', field, type: field.type };
}

function memberInScope(context: Context, node: SyntaxNode): Meaning | undefined {
  let doubt: string | undefined;
  for (const { info, type: site } of selvesAt(context, node)) {
    const declared = info.fields.find((field) => field.name === node.text);
    const found: Meaning | undefined = declared
      ? { kind: 'field', field: declared, type: declared.type }
      : !isMap(site)
        ? property(context, node, site, node.text, false)
        : undefined;
    if (found) return doubt ? { kind: 'unknown', reason: doubt, candidate: found } : found;
    doubt ??= gapInMembers(info)?.reason;
  }
  return undefined;
}

/** `import static Foo.name` also imports the property that a static getter gives. */
function importedProperty(context: Context, node: SyntaxNode): Meaning | undefined {
  const field = importedField(context, node.text);
  if (field) return field;
  const imports = context.scope.staticImports(node.text);
  return imports.map(({ owner, member }) => property(context, node, owner, member, true)).find(Boolean);
}

/** Locals, classes and static imports are bound at compile time; all else is asked of delegates and then of `this`. */
export function groovyName(context: Context, node: SyntaxNode): Meaning {
  const name = node.text;
  let isInClosure = false;
  for (const frame of framesAt(context, node, name)) {
    if (frame.kind === 'local') return { kind: 'local', declaration: frame.declaration };
    if (frame.kind === 'class' && context.scope.classOf(frame.node)?.fields.some((field) => field.name === name)) break;
    isInClosure ||= frame.kind === 'function';
  }
  if (isInClosure && CLOSURE_PROPERTIES.includes(name)) return unknown(`"${name}" is a property of the closure`);
  const member = memberInScope(context, node);
  // `URL` is the class, even beside a `getURL()`.
  if (!member || (member.kind === 'value' && context.scope.resolveTypeName(name, node)?.kind === 'class')) {
    const type = typeOrPackage(context, node, `"${name}" is not declared, so it is looked up at run time`);
    const imported = type.kind === 'type' ? undefined : importedProperty(context, node);
    if (type.kind === 'type' || (imported && imported.kind !== 'unknown')) return imported ?? type;
    return throughDelegates(context, node) ?? type;
  }
  // A closure asks its owner for the property, which a map may answer with an entry.
  const mayBeKey =
    isInClosure && member.kind === 'field' && !isStatic(member.field) && isMap(thisType(member.field.owner));
  if (mayBeKey && !isCompiledStatically(node))
    return { ...unknown(`"${name}" may be a key of the map`), candidate: member };
  const delegated = throughDelegates(context, node, member);
  // Only a delegate that is asked first and has a property of the same name takes a constant's place.
  const isConstant = member.kind === 'field' && isStatic(member.field) && member.field.modifiers.has('final');
  return !delegated || (isConstant && delegated.kind === 'unknown' && delegated.candidate) ? member : delegated;
}

function throughDelegates(context: Context, node: SyntaxNode, candidate?: Meaning): Meaning | undefined {
  for (const delegate of delegatesAt(context, node)) {
    const { type, isFirst } = delegate;
    const found = type.kind === 'unknown' ? undefined : valueProperty(context, node, type, node.text);
    if (found && isFirst) return found;
    const gap = found
      ? unknown(`the closure's delegate has a property "${node.text}" too`)
      : gapInDelegate(delegate, node);
    if (gap) return candidate && { ...gap, candidate };
  }
  return undefined;
}
