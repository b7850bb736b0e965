import { isUnderAnnotation } from '../../syntax/enclosing.js';
/** The names in a file that stand for types, in code and in Javadoc. */

import type { WrittenName } from '../../edit/structure/doc-references.js';
import { isUnqualified } from '../../edit/structure/import-uses.js';
import { classType } from '../../project/model/forms.js';
import { memberClassOf } from '../../types/scopes/names.js';
import type { Type } from '../../project/model/model.js';
import { isQualifiedCreation } from '../../syntax/accesses.js';
import { ANNOTATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { expressionNamedBy } from '../../types/scopes/variables.js';
import type { Analysis } from '../contracts.js';
import { linksIn } from './javadoc.js';

export interface TypeName<N> {
  /** The name itself; for Javadoc, where it is resolved. */
  readonly node: N;
  readonly name: WrittenName;
  readonly isInJavadoc: boolean;
  /** Undefined when no class is known by the name. */
  readonly type: Type | undefined;
}

export const DOTTED = ['scoped_type_identifier', 'scoped_identifier', 'field_access'];
const NAMES = ['identifier', 'type_identifier'];
const MOST_PARTS = 32;

/** The parts of a name that is nothing but identifiers and dots. */
export function dottedName<N extends SyntaxNode>(node: N): { text: string; head: N } | undefined {
  const parts: string[] = [];
  for (let part: N | undefined = node; part && parts.length < MOST_PARTS; part = part.namedChildren[0]) {
    if (part.is(NAMES)) return { text: [part.text, ...parts].join('.'), head: part };
    if (part.is(DOTTED) && part.child('.')) parts.unshift(part.namedChildren.at(-1)?.text ?? '');
    else if (part.type !== 'generic_type') return undefined;
  }
  return undefined;
}

/** Groovy, unlike Java, takes a class's qualified name for that class even where a variable has the name of its first part. */
export function startsWithGroovyClass<N extends SyntaxNode>({ types }: Analysis<N>, name: N): boolean {
  if (name.language !== 'groovy') return false;
  for (let part: N | undefined = name; part?.type === 'field_access'; part = part.namedChildren[0]) {
    const text = dottedName(part)?.text;
    if (text && types.classNamed(text)) return true;
  }
  return false;
}

/** In Java an expression names a type only before a dot; in Groovy a class is a value. */
function isTypeInExpression<N extends SyntaxNode>(file: Analysis<N>, name: N, head: N): boolean {
  const { parent } = name;
  const isQualifier =
    parent?.is(['field_access', 'method_invocation', 'method_reference']) && parent.namedChildren[0] === name;
  if (!expressionNamedBy(head) || (name.language === 'java' && !isQualifier)) return false;
  const isVariable = (part: N): boolean => file.types.variableOf(part).kind === 'resolved';
  return !isVariable(name) && (!isVariable(head) || startsWithGroovyClass(file, name));
}

/** Under Groovy's `@Newify`, `Point(1, 2)` calls a constructor. */
function isNewified(name: SyntaxNode): boolean {
  const isBareCall =
    name.parent?.type === 'method_invocation' && name.fieldName === 'name' && !name.parent.field('object');
  return isBareCall && name.language === 'groovy' && isUnderAnnotation(name, ['Newify']);
}

function mayNameType<N extends SyntaxNode>(file: Analysis<N>, name: N, head: N): boolean {
  let whole = name;
  while (whole.parent?.type === 'scoped_identifier') whole = whole.parent;
  if (whole.parent?.is([...ANNOTATIONS, 'uses_module_directive', 'provides_module_directive'])) return true;
  if (name.parent?.type === 'record_pattern' || isNewified(name)) return true;
  if (head.type === 'type_identifier') return name.parent?.type !== 'type_parameter';
  return isUnqualified(head) && whole.type !== 'scoped_identifier' && isTypeInExpression(file, name, head);
}

/** The node that has a type's name as a part, past the type arguments. */
export function holderOfType<N extends SyntaxNode>(name: N): N | null {
  return (name.parent?.type === 'generic_type' ? name.parent : name).parent;
}

/** The class in `outer.new Inner()`. With a body, the type of the expression is the anonymous class instead. */
function innerClassIn<N extends SyntaxNode>({ types }: Analysis<N>, creation: N, name: string): Type {
  const outer = creation.child('class_body') && creation.namedChildren[0] && types.typeOf(creation.namedChildren[0]);
  const info = outer?.kind === 'class' && outer.info ? memberClassOf(outer.info, name) : undefined;
  return info ? classType(info) : types.typeOf(creation);
}

function nameEndingIn<N extends SyntaxNode>(file: Analysis<N>, last: N): TypeName<N>[] {
  const { parent } = last;
  const node = parent?.is(DOTTED) && parent.namedChildren[0] !== last ? parent : last;
  const dotted = last.is(NAMES) ? dottedName(node) : undefined;
  if (!dotted || !mayNameType(file, node, dotted.head)) return [];
  const holder = holderOfType(node);
  // JLS 15.9.1: the class in `outer.new Inner()` is a member of the outer instance's.
  const isMemberOfOuter = holder && isQualifiedCreation(holder) && holder.field('type')?.contains(node);
  const type = isMemberOfOuter
    ? innerClassIn(file, holder, dotted.text)
    : file.types.resolveTypeName(dotted.text, node);
  return [{ node, name: { text: dotted.text, start: node.start, end: node.end }, isInJavadoc: false, type }];
}

function namesWithin<N extends SyntaxNode>(
  { types }: Analysis<N>,
  { text, start }: WrittenName,
  node: N,
  isWanted: (part: string) => boolean,
): TypeName<N>[] {
  return text.split('.').flatMap((part, index, parts) => {
    if (!isWanted(part)) return [];
    const written = parts.slice(0, index + 1).join('.');
    const name = { text: written, start, end: start + written.length };
    return { node, name, isInJavadoc: true, type: types.resolveTypeName(written, node) };
  });
}

/** Those in the code, outside the imports, whose last part is wanted. A package's name is in lower case, and is not tried. */
export function typeNamesInCode<N extends SyntaxNode>(
  file: Analysis<N>,
  isWanted: (simpleName: string) => boolean,
): TypeName<N>[] {
  const mayBeClass = (word: N): boolean =>
    !/^\p{Ll}/u.test(word.text) || (word.type === 'type_identifier' && !word.parent?.is(DOTTED));
  const words = file.root.descendants(NAMES).filter((word) => mayBeClass(word) && isWanted(word.text));
  return words.flatMap((word) => nameEndingIn(file, word));
}

/** Outside the imports. With `simpleName`, those that end in it, known or not. */
export function typeNamesIn<N extends SyntaxNode>(file: Analysis<N>, simpleName: string | undefined): TypeName<N>[] {
  const { root } = file;
  const isWanted = (word: string): boolean => (simpleName === undefined ? /^\p{Lu}/u.test(word) : word === simpleName);
  const words = simpleName === undefined ? root.descendants(NAMES) : root.occurrences(simpleName);
  const inCode = words.filter(({ text }) => isWanted(text)).flatMap((word) => nameEndingIn(file, word));
  const inDocs = linksIn(root, simpleName).flatMap(({ type, parameters, scope }) =>
    [type ?? [], parameters ?? []].flat().flatMap((name) => namesWithin(file, name, scope, isWanted)),
  );
  const lineOf = ({ name }: TypeName<N>): number => root.tree.lines.lineAt(name.start);
  return [...inCode, ...inDocs]
    .filter(({ type }) => simpleName !== undefined || type !== undefined)
    .sort((a, b) => lineOf(a) - lineOf(b));
}
