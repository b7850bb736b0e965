import { linkedClassOf } from '../../../project/link/scope.js';
import { classType } from '../../../project/model/forms.js';
import type { ClassInfo } from '../../../project/model/model.js';
import { rawTypeName } from '../../../syntax/calls.js';
import { INTEGER_LITERALS, TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import { integerValue, stringValue } from '../../../syntax/literals.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { withTree } from '../../../syntax/tree.js';
import type { Context } from '../../../types/context.js';
import { headOf, membersIn } from './surroundings.js';

/** What the declaration of a class says beyond what the index keeps. */
export interface SourceFacts {
  /** The names in its `permits` clause, or without one those of all the classes of its file. */
  readonly subclassNames: readonly string[];
  readonly hasPermits: boolean;
  readonly constants: readonly string[];
  /** The elements that have no default. */
  readonly requiredElements: readonly string[];
  /** The fields whose initializer is missing, or is plainly no constant expression. */
  readonly computedFields: readonly string[];
  /** The values of the fields whose initializer is an integer or a string literal. */
  readonly literals: ReadonlyMap<string, number | string>;
}

const COMPUTATIONS = [
  'method_invocation',
  'object_creation_expression',
  'array_access',
  'null_literal',
  'update_expression',
];

const known = new WeakMap<ClassInfo, SourceFacts | undefined>();

function dottedName(declaration: SyntaxNode): string {
  const around = [declaration, ...declaration.ancestors()].filter((node) => node.is(TYPE_DECLARATIONS));
  return around
    .reverse()
    .map((node) => node.field('name')?.text)
    .join('.');
}

function isComputed(declarator: SyntaxNode): boolean {
  return !declarator.field('value') || declarator.descendants(COMPUTATIONS).length > 0;
}

function literalsOf(declarators: readonly SyntaxNode[]): Map<string, number | string> {
  const literals = new Map<string, number | string>();
  for (const declarator of declarators) {
    const value = declarator.field('value');
    const literal = value?.is(INTEGER_LITERALS) ? integerValue(value) : value && stringValue(value);
    if (literal !== undefined && literal !== null) literals.set(headOf(declarator).text, literal);
  }
  return literals;
}

function readFacts(root: SyntaxNode, info: ClassInfo): SourceFacts | undefined {
  const all = root.descendants(TYPE_DECLARATIONS);
  const isIt = (name: SyntaxNode | null): boolean => name?.text === info.simpleName && name.line === info.place?.line;
  const declaration = all.find((each) => isIt(each.field('name')));
  if (!declaration) return undefined;
  const permits = declaration.child('permits')?.child('type_list')?.namedChildren;
  const members = membersIn(declaration.field('body') ?? root);
  const elements = members.filter((member) => member.is('annotation_type_element_declaration'));
  const declarators = members.flatMap((member) => member.fields('declarator'));
  return {
    subclassNames: permits?.map(rawTypeName) ?? all.map(dottedName),
    hasPermits: !!permits,
    constants: members.filter(({ type }) => type === 'enum_constant').map((constant) => headOf(constant).text),
    requiredElements: elements.flatMap((element) =>
      element.field('value') ? [] : (element.field('name')?.text ?? []),
    ),
    computedFields: declarators.filter(isComputed).map((declarator) => headOf(declarator).text),
    literals: literalsOf(declarators),
  };
}

function findFacts({ scope }: Context, info: ClassInfo): SourceFacts | undefined {
  const { place } = info;
  if (!place || (place.language === 'groovy' && !info.modifiers.has('sealed'))) return undefined;
  if (place.path === scope.path) return readFacts(scope.tree.root, info);
  const text = scope.project.sources.text(place.path);
  return text === undefined
    ? undefined
    : withTree(text, place.language, (tree) => (tree.error ? undefined : readFacts(tree.root, info)));
}

/** Undefined for a class that has no source, and for one in Groovy unless it is sealed. */
export function sourceFactsOf(context: Context, info: ClassInfo): SourceFacts | undefined {
  if (!known.has(info)) known.set(info, findFacts(context, info));
  return known.get(info);
}

export function extendsDirectly(info: ClassInfo, name: string): boolean {
  return [info.superclass, ...info.interfaces].some((type) => type?.kind === 'class' && type.name === name);
}

/** JLS 8.1.6. Undefined unless all of them are known. */
export function permittedSubclassesOf(context: Context, info: ClassInfo): ClassInfo[] | undefined {
  const facts = sourceFactsOf(context, info);
  const scope = linkedClassOf(classType(info))?.scope;
  if (!facts || !scope) return undefined;
  const named = facts.subclassNames.map((name) => linkedClassOf(scope.typeNamed(name)));
  const subclasses = named.flatMap((each) => (each && extendsDirectly(each, info.name) ? [each] : []));
  return facts.hasPermits && subclasses.length < named.length ? undefined : subclasses;
}
