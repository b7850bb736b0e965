import { type ClassInfo, type FieldInfo, linearization, type LocalInfo, type Node, withParentheses } from 'jvmshift';
import { membersAround } from '../../enclosing-members.js';
import { resolved } from '../../resolutions.js';
import type { Lineage } from '../facts.js';
import { capitalized } from '../names.js';
import { calledName, type Context } from './context.js';

export type Variable = LocalInfo<Node> | FieldInfo;

/** A place where a variable of the wanted name is declared or used. */
export interface Reference {
  /** The name with its qualifier, or the call of its accessor. */
  readonly node: Node;
  /** Undefined for a name that nothing declares, or whose qualifier has an unknown type. */
  readonly variable: Variable | undefined;
  readonly isDeclaration: boolean;
}

const DECLARING = ['variable_declarator', 'formal_parameter', 'enhanced_for_statement', 'resource'];
const NOT_USING = ['scoped_identifier', 'import_declaration', 'package_declaration', 'labeled_statement'];

export function isSameVariable(first: Variable | undefined, second: Variable): boolean {
  if (first?.kind === 'local' && second.kind === 'local') return first.declaration === second.declaration;
  if (first?.kind !== 'field' || second.kind !== 'field') return false;
  return first.name === second.name && first.owner.name === second.owner.name;
}

/** The identifier that declares a variable, if it is in this file. */
export function declarationOf({ file, root }: Context, variable: Variable): Node | undefined {
  if (variable.kind === 'local') return variable.declaration;
  if (variable.place?.path !== file.absolutePath) return undefined;
  const start = root.tree.lines.startOf(variable.place.line) + variable.place.column - 1;
  return root.nodeAt({ start, end: start + variable.name.length });
}

export function withQualifier(identifier: Node): Node {
  const { parent } = identifier;
  return parent?.type === 'field_access' && parent.field('field') === identifier ? parent : identifier;
}

export function usesIn({ types }: Context, variable: Variable): Node[] {
  return types.usesOf(variable).map(withQualifier);
}

export function isAssigned(use: Node): boolean {
  const target = withParentheses(use);
  const { parent } = target;
  return (
    parent?.type === 'update_expression' || (parent?.type === 'assignment_expression' && target.fieldName === 'left')
  );
}

/** The names of the methods through which other classes get at a field. */
export function accessorNames(name: string): string[] {
  return [name, `get${capitalized(name)}`];
}

function accessorReference({ types, name }: Context, call: Node): Reference[] {
  const method = accessorNames(name).includes(calledName(call)) ? resolved(types.targetOf(call)) : undefined;
  const variable = method?.returnsField === name && method.owner.fields.find((field) => field.name === name);
  return variable ? [{ node: call, variable, isDeclaration: false }] : [];
}

function referenceAt(context: Context, identifier: Node): Reference[] {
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

export function referencesIn(context: Context): Reference[] {
  return accessorNames(context.name)
    .flatMap((word) => context.root.occurrences(word))
    .sort((a, b) => a.start - b.start)
    .flatMap((identifier) => referenceAt(context, identifier));
}

function inherits(info: ClassInfo | undefined, owner: ClassInfo): info is ClassInfo {
  return info !== undefined && linearization(info).some(({ name }) => name === owner.name);
}

export function lineageOf(info: ClassInfo, field: FieldInfo): Lineage {
  if (field.modifiers.has('static') || !inherits(info, field.owner)) return [field.owner.name];
  return linearization(info).flatMap((type) => (inherits(type.info, field.owner) ? type.name : []));
}

/** Subclasses may add items of their own, so it matters through which class a field is read. */
export function lineageAt({ types }: Context, { node, variable }: Reference): Lineage {
  if (variable?.kind !== 'field') return [];
  const qualifier = node.field('object');
  if (qualifier && qualifier.type !== 'super') {
    const type = types.typeOf(qualifier);
    return lineageOf((type.kind === 'class' && type.info) || variable.owner, variable);
  }
  const classes = membersAround(node).map((member) => types.enclosingClassOf(member));
  return lineageOf(classes.find((info) => inherits(info, variable.owner)) ?? variable.owner, variable);
}
