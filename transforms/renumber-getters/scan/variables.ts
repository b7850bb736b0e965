import {
  type ClassInfo,
  enclosingMembersOf,
  type FieldInfo,
  getterNames,
  inheritsFrom,
  linearization,
  memberNameOf,
  type Node,
  resolved,
  type Variable,
  withQualifier,
} from 'jvmshift';
import type { ClassChain } from '../facts.js';
import type { Context } from './context.js';

/** A place where a variable of the wanted name is declared or used. */
export interface Occurrence {
  /** The name with its qualifier, or the call of its accessor. */
  readonly node: Node;
  /** Undefined for a name that nothing declares, or whose qualifier has an unknown type. */
  readonly variable: Variable<Node> | undefined;
  readonly isDeclaration: boolean;
}

const DECLARING = ['variable_declarator', 'formal_parameter', 'enhanced_for_statement', 'resource'];
const NOT_USING = ['scoped_identifier', 'import_declaration', 'package_declaration', 'labeled_statement'];

export function usesIn({ types }: Context, variable: Variable<Node>): Node[] {
  return types.usesOf(variable).map(withQualifier);
}

/** The names of the methods through which other classes get at a field. */
export function accessorNames(name: string): string[] {
  return [name, ...getterNames(name)];
}

function accessorReference({ types, name }: Context, call: Node): Occurrence[] {
  const method = accessorNames(name).includes(memberNameOf(call)) ? resolved(types.targetOf(call)) : undefined;
  const variable = method?.returnsField === name && method.owner.fields.find((field) => field.name === name);
  return variable ? [{ node: call, variable, isDeclaration: false }] : [];
}

function referenceAt(context: Context, identifier: Node): Occurrence[] {
  const { parent, fieldName } = identifier;
  if (!parent || identifier.type !== 'identifier' || parent.is(NOT_USING)) return [];
  if (parent.type === 'method_invocation' && fieldName === 'name') return accessorReference(context, parent);
  const isDeclaration = fieldName === 'name' && parent.is(DECLARING);
  const isOtherName = !isDeclaration && (fieldName === 'name' || fieldName === 'key');
  if (identifier.text !== context.name || isOtherName) return [];
  if (parent.type === 'method_reference' && parent.namedChildren[0] !== identifier) return [];
  const node = withQualifier(identifier);
  const resolution = context.types.variableOf(node);
  const isOnlyCandidate = resolution.kind === 'unknown' && node === identifier && resolution.candidates.length === 1;
  return [{ node, variable: isOnlyCandidate ? resolution.candidates[0] : resolved(resolution), isDeclaration }];
}

export function referencesIn(context: Context): Occurrence[] {
  return accessorNames(context.name)
    .flatMap((word) => context.root.occurrences(word))
    .sort((a, b) => a.start - b.start)
    .flatMap((identifier) => referenceAt(context, identifier));
}

function inherits(info: ClassInfo | undefined, owner: ClassInfo): info is ClassInfo {
  return info !== undefined && inheritsFrom(info, owner.name);
}

export function classChainOf(info: ClassInfo, field: FieldInfo): ClassChain {
  if (field.modifiers.has('static') || !inherits(info, field.owner)) return [field.owner.name];
  return linearization(info).flatMap((type) => (inherits(type.info, field.owner) ? type.name : []));
}

/** Subclasses may add items of their own, so it matters through which class a field is read. */
export function classChainAt({ types }: Context, { node, variable }: Occurrence): ClassChain {
  if (variable?.kind !== 'field') return [];
  const qualifier = node.field('object');
  if (qualifier && qualifier.type !== 'super') {
    const type = types.typeOf(qualifier);
    return classChainOf((type.kind === 'class' && type.info) || variable.owner, variable);
  }
  const classes = enclosingMembersOf(node).map((member) => types.enclosingClassOf(member));
  return classChainOf(classes.find((info) => inherits(info, variable.owner)) ?? variable.owner, variable);
}
