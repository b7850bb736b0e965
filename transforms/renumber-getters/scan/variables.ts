import {
  argumentsOf,
  callTaking,
  classOf,
  type ClassInfo,
  enclosingMembersOf,
  excerpt,
  type FieldInfo,
  fieldNamed,
  inheritsFrom,
  linearization,
  memberNameOf,
  type MethodInfo,
  type Node,
  operatorOf,
  possibleTargets,
  resolved,
  stringValue,
  type Variable,
  withQualifier,
} from 'jvmshift';
import type { ClassChain } from '../facts.js';
import { accessorNames, fieldReturnedBy, gettersOfField, wordsFor } from './accessors.js';
import { type Context, isOfType } from './context.js';

/** A place where a variable of the wanted name is declared or used. */
export interface Occurrence {
  /** The name with its qualifier, or the call of its accessor. */
  readonly node: Node;
  /** Undefined for a name that nothing declares, or whose qualifier has an unknown type. */
  readonly variable: Variable<Node> | undefined;
  readonly isDeclaration: boolean;
  /** Set where the list is reached in a way that cannot be followed. */
  readonly hazard?: string;
}

const DECLARING = ['variable_declarator', 'formal_parameter', 'enhanced_for_statement', 'resource'];
const NOT_USING = ['scoped_identifier', 'import_declaration', 'package_declaration', 'labeled_statement'];

export function usesIn({ types }: Context, variable: Variable<Node>): Node[] {
  return types.usesOf(variable).map(withQualifier);
}

/** Whether code that is not in sight has the collection too. */
export function isHeldElsewhere(variable: Variable<Node>): boolean {
  if (variable.kind === 'field') return !variable.modifiers.has('private') || variable.isProperty;
  return variable.declaration.parent?.type === 'formal_parameter';
}

export function initializerOf({ analysis }: Context, variable: Variable<Node>): Node | undefined {
  const declarator = analysis.declarationOf(variable)?.parent;
  return (declarator?.type === 'variable_declarator' && declarator.field('value')) || undefined;
}

const PROPERTY_LOOKUP = /^(?:property|findProperty|getProperty|getVariable)$/;
const REPLACED = 'gets other items here; check that they still fit its indexes';

function unfollowed(node: Node, variable: FieldInfo | undefined, hazard: string): Occurrence[] {
  return [{ node, variable, isDeclaration: false, hazard }];
}

/** A call of the list's getter or generated setter, or a method reference to one. */
function accessorReference(context: Context, call: Node): Occurrence[] {
  const { types, name } = context;
  const target = types.targetOf(call);
  if (!accessorNames(name).includes(memberNameOf(call))) {
    const setter = resolved(target);
    const field = setter?.generatedBy ? fieldNamed(setter.owner, name) : undefined;
    return field ? unfollowed(call, field, REPLACED) : [];
  }
  const variable = possibleTargets(target).flatMap((method) => fieldReturnedBy(context, method) ?? [])[0];
  if (!variable && target.kind === 'resolved') return [];
  if (call.type === 'method_reference')
    return unfollowed(call, variable, `is handed on by ${call.text}, and indexes used on it there are not renumbered`);
  if (argumentsOf(call).length > 0) return [];
  return [{ node: call, variable: target.kind === 'resolved' ? variable : undefined, isDeclaration: false }];
}

/** The calls of a getter are renumbered, though they may reach an override that returns another list. */
function overridingGetter(context: Context, name: Node, method: MethodInfo | undefined): Occurrence[] {
  const overridden = method ? context.types.overriddenBy(method) : [];
  const [field] = overridden.flatMap((getter) => fieldReturnedBy(context, getter) ?? []);
  return field
    ? unfollowed(name, field, 'has its getter overridden here; check that the indexes fit this list too')
    : [];
}

/** Groovy's `new Row(tags: […])`. */
function namedArgument({ types, name }: Context, item: Node): Occurrence[] {
  const call = callTaking(item);
  const info = call?.type === 'object_creation_expression' ? classOf(types.typeOf(call)) : undefined;
  const field = info && fieldNamed(info, name);
  return field ? unfollowed(item, field, REPLACED) : [];
}

/** Groovy's `row['tags']`, `row.'tags'` and `row.getProperty('tags')`, and Gradle's `findProperty('tags')`. */
function quotedProperty(context: Context, string: Node): Occurrence[] {
  const call = callTaking(string);
  if (call && PROPERTY_LOOKUP.test(memberNameOf(call)) && call.field('object')?.text !== 'System')
    return [{ node: call, variable: undefined, isDeclaration: false }];
  const owner = ['index', 'field'].includes(string.fieldName ?? '') ? string.parent?.namedChildren[0] : undefined;
  if (!owner || !string.parent || isOfType(context, owner, 'java.util.Map')) return [];
  const info = classOf(context.types.typeOf(owner));
  return [{ node: string.parent, variable: info && fieldNamed(info, context.name), isDeclaration: false }];
}

/** Groovy's `import static Doc.tags as labels`. */
function importedAs({ types, name }: Context, declaration: Node): Occurrence[] {
  const [path, alias] = [declaration.child('scoped_identifier'), declaration.field('alias')];
  if (!alias || path?.field('name')?.text !== name) return [];
  const owner = types.classNamed(path.field('scope')?.text ?? '');
  const text = `is imported as ${alias.text}, whose indexes are not renumbered`;
  return unfollowed(declaration, owner && fieldNamed(owner, name), text);
}

/** `docs*.tags` is a list of such lists. */
function unlessSpread(occurrence: Occurrence): Occurrence {
  const { node, hazard } = occurrence;
  if (hazard || operatorOf(node) !== '*.') return occurrence;
  return { ...occurrence, hazard: `is collected by ${excerpt(node)}, and indexes used on it there are not renumbered` };
}

function referenceAt(context: Context, identifier: Node): Occurrence[] {
  const { parent, fieldName } = identifier;
  const isName = identifier.text === context.name;
  if (!parent || identifier.type !== 'identifier' || parent.is(NOT_USING)) return [];
  const isReferenced = parent.type === 'method_reference' && parent.namedChildren[0] !== identifier;
  if (isReferenced || (parent.type === 'method_invocation' && fieldName === 'name'))
    return accessorReference(context, parent);
  if (parent.type === 'method_declaration' && fieldName === 'name')
    return overridingGetter(context, identifier, context.types.methodOf(parent));
  if (isName && parent.type === 'map_item' && fieldName === 'key') return namedArgument(context, parent);
  const isLambdaParameter = fieldName === 'parameters' || parent.type === 'inferred_parameters';
  const isDeclaration = isLambdaParameter || (fieldName === 'name' && parent.is(DECLARING));
  if (!isName || (!isDeclaration && (fieldName === 'name' || fieldName === 'key'))) return [];
  const node = withQualifier(identifier);
  const resolution = context.types.variableOf(node);
  const isOnlyCandidate = resolution.kind === 'unknown' && node === identifier && resolution.candidates.length === 1;
  const variable = isOnlyCandidate ? resolution.candidates[0] : resolved(resolution);
  // A subclass's field of the same name overrides too, if Groovy or Lombok gives it a getter.
  const generated = isDeclaration && variable?.kind === 'field' ? gettersOfField(context, variable) : [];
  const overrides = generated
    .filter(({ generatedBy }) => generatedBy)
    .flatMap((getter) => overridingGetter(context, node, getter));
  return [{ node, variable, isDeclaration }, ...overrides];
}

export function referencesIn(context: Context): Occurrence[] {
  const { root, name, file } = context;
  const mayQuote = file.language === 'groovy' && [`'${name}'`, `"${name}"`].some((text) => file.source.includes(text));
  const strings = mayQuote ? root.descendants('string_literal').filter((node) => stringValue(node) === name) : [];
  return [
    ...wordsFor(name).flatMap((word) => root.occurrences(word).flatMap((node) => referenceAt(context, node))),
    ...strings.flatMap((string) => quotedProperty(context, string)),
    ...(root.language === 'groovy' ? root.descendants('import_declaration') : []).flatMap((node) =>
      importedAs(context, node),
    ),
  ]
    .map(unlessSpread)
    .sort((a, b) => a.node.start - b.node.start);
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
