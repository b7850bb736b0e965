import { nameText } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { ClassInfo, FieldInfo, MethodInfo, Type } from '../../project/model/model.js';
import { classType, INT, notFound, unknown, upperBounds } from '../../project/model/forms.js';
import { gapAbove, linearization } from '../../project/model/hierarchy.js';
import { capture } from '../algebra/lattice.js';
import { fieldNamed, gapInMembers, isStatic, memberType } from '../algebra/members.js';
import type { Context } from '../context.js';
import { typeOf } from '../expressions.js';
import { groovyName, propertyOf } from '../groovy/properties.js';
import { framesAt } from './environment.js';
import { selfOf } from './self.js';

/** What a simple or qualified name stands for (JLS 6.5). */
export type Meaning =
  | { readonly kind: 'local'; readonly declaration: SyntaxNode }
  | { readonly kind: 'field'; readonly field: FieldInfo; readonly type: Type; readonly accessor?: Accessor }
  /** A value that no variable holds: an array's length, or a Groovy property that is only a getter. */
  | { readonly kind: 'value'; readonly type: Type; readonly accessor?: Accessor }
  | { readonly kind: 'type'; readonly type: Type }
  /** With `path`, possibly a package. */
  | { readonly kind: 'unknown'; readonly reason: string; readonly path?: string; readonly candidate?: Meaning };

/** The getter or setter that Groovy calls for a property. */
export interface Accessor {
  readonly site: Type;
  readonly methods: readonly MethodInfo[];
}

/** No package has a longer name, so the prefixes of a longer chain of names are not looked up. */
const MAX_PATH_LENGTH = 300;

function fieldMeaning(site: Type, field: FieldInfo): Meaning {
  return { kind: 'field', field, type: isStatic(field) ? field.type : memberType(site, field.owner, field.type) };
}

/** The classes in which the members of a type are looked up, with their wildcards captured. */
export function sitesOf(type: Type): Type[] {
  return upperBounds(type).map(capture);
}

export function fieldOn(type: Type, name: string): Meaning | undefined {
  for (const site of sitesOf(type)) {
    if (site.kind === 'array' && name === 'length') return { kind: 'value', type: INT };
    const field = site.kind === 'class' && site.info ? fieldNamed(site.info, name) : undefined;
    if (field) return fieldMeaning(site, field);
  }
  return undefined;
}

function whyNoMember(type: Type, what: string): string {
  const [site] = upperBounds(type);
  const gap = gapAbove(type) ?? (site?.kind === 'class' && site.info ? gapInMembers(site.info) : undefined);
  return gap?.reason ?? `${site && 'name' in site ? site.name : 'the type'} has no ${what}`;
}

export function importedField(context: Context, name: string): Meaning | undefined {
  let missing: Meaning | undefined;
  for (const { owner, member, onDemand } of context.scope.staticImports(name)) {
    const found = fieldOn(owner, member);
    if (found?.kind === 'field' && isStatic(found.field)) return found;
    const gap = gapAbove(owner);
    if (gap && !onDemand) return gap;
    missing ??= gap;
  }
  return missing;
}

/**
 * A field of a missing superclass could obscure a type of the same name (JLS 6.4.2). Naming conventions are trusted to
 * rule that out; otherwise no static call in such a class could be resolved.
 */
export function typeOrPackage(context: Context, node: SyntaxNode, cause: string | undefined): Meaning {
  const type = context.scope.resolveTypeName(node.text, node);
  if (type && type.kind !== 'unknown') return { kind: 'type', type };
  const looksLikeClass = /^\p{Lu}.*\p{Ll}/u.test(node.text);
  const missing = looksLikeClass ? (type ?? notFound(node.text)).reason : cause;
  return { kind: 'unknown', reason: missing ?? `"${node.text}" is not declared`, path: node.text };
}

function enumConstantInLabel(context: Context, node: SyntaxNode): Meaning | undefined {
  const selector = node.parent?.type === 'switch_label' ? node.closest('switch_expression')?.field('condition') : null;
  if (!selector) return undefined;
  const type = typeOf(context, selector);
  const isEnum = upperBounds(type).some((bound) => bound.kind === 'class' && bound.info?.kind === 'enum');
  if (isEnum) return fieldOn(type, node.text);
  return context.isGroovy ? undefined : gapAbove(type);
}

function javaName(context: Context, node: SyntaxNode): Meaning {
  const name = node.text;
  let doubt: string | undefined;
  const doubted = (candidate: Meaning): Meaning => (doubt ? { kind: 'unknown', reason: doubt, candidate } : candidate);
  for (const frame of framesAt(context, node, name)) {
    if (frame.kind === 'local') return doubted({ kind: 'local', declaration: frame.declaration });
    const self = frame.kind === 'class' ? selfOf(context, frame.node) : undefined;
    if (!self) continue;
    const field = fieldNamed(self.info, name);
    if (field) return doubted(fieldMeaning(self.type, field));
    doubt ??= gapInMembers(self.info)?.reason;
  }
  const imported = importedField(context, name);
  if (imported && imported.kind !== 'unknown') return doubted(imported);
  return typeOrPackage(context, node, doubt ?? imported?.reason);
}

export function memberClassOf(info: ClassInfo, name: string): ClassInfo | undefined {
  for (const supertype of linearization(info)) {
    const member = supertype.info?.memberClass(name);
    if (member) return member;
  }
  return undefined;
}

function inPackage(context: Context, qualifier: Meaning & { kind: 'unknown' }, name: string): Meaning {
  if (qualifier.path === undefined || qualifier.path.length > MAX_PATH_LENGTH) return unknown(qualifier.reason);
  const path = `${qualifier.path}.${name}`;
  const info = context.classNamed(path);
  if (info) return { kind: 'type', type: classType(info) };
  const looksLikeClass = /^[a-z][a-z\d_]*(\.[a-z][a-z\d_]*)+\.[A-Z]\w*[a-z]\w*$/.test(path);
  return { kind: 'unknown', reason: looksLikeClass ? notFound(path).reason : qualifier.reason, path };
}

function qualifiedName(context: Context, node: SyntaxNode): Meaning {
  const [object, name] = [node.field('object'), nameText(node.field('field'))];
  if (!object || name === null) return unknown('the name is computed at run time');
  const qualifier = qualifierOf(context, node, object);
  if (qualifier.kind === 'unknown') return inPackage(context, qualifier, name);
  const { type } = qualifier;
  const found = context.isGroovy ? propertyOf(context, node, qualifier, name) : fieldOn(type, name);
  if (found) return found;
  const member = qualifier.kind === 'type' && type.kind === 'class' && type.info && memberClassOf(type.info, name);
  if (member) return { kind: 'type', type: classType(member) };
  return unknown(whyNoMember(type, `${context.isGroovy ? 'property' : 'field'} "${name}"`));
}

export type Qualifier = Meaning & { kind: 'type' | 'value' | 'unknown' };

export function isName(node: SyntaxNode): boolean {
  if (node.type !== 'field_access') return node.type === 'identifier';
  return !/^(this|super)$/.test(node.field('field')?.text ?? '');
}

/** What stands before the dot or the `::` of `node`: a value, a type or neither. */
export function qualifierOf(context: Context, node: SyntaxNode, object: SyntaxNode): Qualifier {
  const meaning = isName(object) ? meaningOf(context, object) : undefined;
  const viaSuper = node.children.find((child) => child.type === 'super' && child !== object);
  if (viaSuper) return { kind: 'value', type: typeOf(context, viaSuper) };
  if (meaning?.kind === 'type' || meaning?.kind === 'unknown') return meaning;
  const type = typeOf(context, object);
  return type.kind === 'unknown' ? type : { kind: isTypeNode(object) ? 'type' : 'value', type };
}

export function isTypeNode(node: SyntaxNode): boolean {
  return node.type.endsWith('type_identifier') || (node.type.endsWith('_type') && node.type !== 'catch_type');
}

function findMeaning(context: Context, node: SyntaxNode): Meaning {
  if (node.type === 'field_access') return qualifiedName(context, node);
  return enumConstantInLabel(context, node) ?? (context.isGroovy ? groovyName : javaName)(context, node);
}

/** For an identifier that is an expression or a qualifier, and for a field access. */
export function meaningOf(context: Context, node: SyntaxNode): Meaning {
  return context.once(findMeaning, node, unknown('the name depends on itself'));
}
