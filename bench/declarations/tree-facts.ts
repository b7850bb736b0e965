/** What a syntax tree says about the things that the lexer and the summaries find without one. */

import { deprecationInJavadoc } from '../../src/project/source/javadoc.js';
import { nameText, rawTypeName } from '../../src/syntax/calls.js';
import { annotationName, annotationsOf, docCommentOf } from '../../src/syntax/declarations.js';
import { importParts, parametersOf } from '../../src/syntax/declarations.js';
import { COMMENTS, CONSTRUCTOR_DECLARATIONS, FIELD_DECLARATIONS } from '../../src/syntax/kinds.js';
import { METHOD_DECLARATIONS, TYPE_DECLARATIONS } from '../../src/syntax/kinds.js';
import { simpleNameOf } from '../../src/syntax/names.js';
import type { SyntaxNode } from '../../src/syntax/node.js';
import type { SyntaxTree } from '../../src/syntax/tree.js';

export interface TreeFacts {
  /** Each as `start end kind`. */
  readonly commentsAndStrings: readonly string[];
  readonly classes: readonly string[];
  readonly deprecated: readonly string[];
  readonly names: ReadonlySet<string>;
  readonly supertypes: ReadonlySet<string>;
}

const MEMBERS = [...METHOD_DECLARATIONS, ...CONSTRUCTOR_DECLARATIONS, ...FIELD_DECLARATIONS, 'enum_constant'];
const SUPERTYPE_CLAUSES = ['superclass', 'super_interfaces', 'extends_interfaces'];
const IMPLICIT_SUPERTYPES: Readonly<Record<string, string>> = {
  enum_declaration: 'Enum',
  record_declaration: 'Record',
  annotation_type_declaration: 'Annotation',
};

function hasAnnotation(declaration: SyntaxNode, name: string): boolean {
  return annotationsOf(declaration).some((annotation) => simpleNameOf(annotationName(annotation)) === name);
}

function isDeprecated(member: SyntaxNode): boolean {
  return hasAnnotation(member, 'Deprecated') || deprecationInJavadoc(docCommentOf(member)?.text) !== undefined;
}

function namesOf(declaration: SyntaxNode): string[] {
  const declarators = declaration.fields('declarator');
  return (declarators.length > 0 ? declarators : [declaration]).flatMap((named) => nameText(named.field('name')) ?? []);
}

function supertypesIn(root: SyntaxNode, classes: readonly SyntaxNode[]): Set<string> {
  const listed = classes
    .flatMap((declaration) => declaration.namedChildren.filter((part) => part.is(SUPERTYPE_CLAUSES)))
    .flatMap((clause) => (clause.child('type_list') ?? clause).namedChildren);
  const anonymous = root.descendants('class_body').flatMap(({ parent }) => {
    if (parent?.type === 'enum_constant') return parent.parent?.parent?.field('name') ?? [];
    return (parent?.type === 'object_creation_expression' && parent.field('type')) || [];
  });
  const written = [...listed, ...anonymous].map((type) => simpleNameOf(rawTypeName(type)));
  const aliased = root.namedChildren
    .flatMap((part) => (part.type === 'import_declaration' ? importParts(part) : []))
    .flatMap(({ name, alias }) => (alias && written.includes(alias) ? simpleNameOf(name) : []));
  return new Set([...written, ...aliased, ...classes.flatMap(({ type }) => IMPLICIT_SUPERTYPES[type] ?? [])]);
}

/** A string is split at each `${…}`, as the lexer splits it. */
function piecesOf(node: SyntaxNode): [start: number, end: number, kind: string][] {
  if (node.isComment || node.type === 'shebang')
    return [[node.start, node.start + node.text.replace(/[\r\n]+$/, '').length, 'comment']];
  const holes = node.children.filter((child) => child.type === 'string_interpolation' && child.text.startsWith('${'));
  const starts = [node.start, ...holes.map(({ end }) => end)];
  return starts.map((start, index) => [start, holes[index]?.start ?? node.end, 'string']);
}

export function factsOf({ root, language }: SyntaxTree): TreeFacts {
  const isGroovy = language === 'groovy';
  const classes = root.descendants(TYPE_DECLARATIONS);
  const members = root.descendants(MEMBERS);
  const variables = isGroovy ? root.descendants('local_variable_declaration') : [];
  const scriptFields = variables.filter((variable) => hasAnnotation(variable, 'Field'));
  const components = classes.flatMap((declaration) => parametersOf(declaration).map(({ name }) => name));
  return {
    commentsAndStrings: root
      .descendants([...COMMENTS, 'string_literal', isGroovy ? 'shebang' : 'character_literal'])
      .flatMap(piecesOf)
      .filter(([start, end]) => start < end)
      .sort(([first], [second]) => first - second)
      .map((piece) => piece.join(' ')),
    classes: classes.flatMap(namesOf),
    deprecated: members.filter(isDeprecated).flatMap(namesOf),
    names: new Set([...[...classes, ...members, ...scriptFields].flatMap(namesOf), ...components]),
    supertypes: supertypesIn(root, classes),
  };
}
