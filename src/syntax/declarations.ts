import { rawTypeName } from './calls.js';
import { ANNOTATIONS } from './kinds.js';
import { simpleNameOf } from './names.js';
import type { SyntaxNode } from './node.js';

export interface Parameter<N> {
  readonly node: N;
  readonly name: string;
  readonly nameNode: N;
  /** Null where it is left out: in Groovy, and in a lambda. */
  readonly typeNode: N | null;
  readonly defaultValue: N | null;
  readonly isVarargs: boolean;
}

export interface ImportParts {
  /** Without a final `.*`. */
  readonly name: string;
  readonly isStatic: boolean;
  readonly isWildcard: boolean;
  readonly isModule: boolean;
  readonly alias: string | null;
}

/** The keywords written on a declaration, Groovy's `def` among them. */
export function modifiersOf(declaration: SyntaxNode): string[] {
  const parts = declaration.child('modifiers')?.children ?? [];
  return parts.filter((part) => !part.isComment && !part.is(ANNOTATIONS)).map((part) => part.text);
}

export function annotationsOf<N extends SyntaxNode>(declaration: N): N[] {
  const parts = [...(declaration.child('modifiers')?.children ?? []), ...declaration.children];
  return parts.filter((part) => part.is(ANNOTATIONS));
}

/** An annotation's name as written, without the `@`. */
export function annotationName(annotation: SyntaxNode): string {
  return rawTypeName(annotation.field('name') ?? annotation);
}

/** The expression given for one of an annotation's elements. */
export function annotationValue<N extends SyntaxNode>(annotation: N, element = 'value'): N | null {
  for (const argument of annotation.field('arguments')?.namedChildren ?? []) {
    if (argument.type !== 'element_value_pair') return element === 'value' ? argument : null;
    if (argument.field('key')?.text === element) return argument.field('value');
  }
  return null;
}

/** The Javadoc comment of a declaration: as for javac, the last one before it, whatever other comments follow. */
export function docCommentOf<N extends SyntaxNode>(declaration: N): N | null {
  const isFirstInGroup = declaration.parent?.start === declaration.start;
  let node = (isFirstInGroup ? declaration.parent : declaration).previousSibling;
  for (; node?.isComment; node = node.previousSibling) {
    if (/^\/\*\*(?!\/)/.test(node.text)) return node;
  }
  return null;
}

function parameterOf<N extends SyntaxNode>(node: N): Parameter<N>[] {
  const isVarargs = node.type === 'spread_parameter';
  const holder = node.child('variable_declarator') ?? node;
  const nameNode = node.type === 'identifier' ? node : holder.field('name');
  if (!nameNode) return [];
  const typeNode = isVarargs
    ? (node.namedChildren.find((part) => part !== holder && !part.is(['modifiers', ...ANNOTATIONS])) ?? null)
    : node.field('type');
  return [{ node, name: nameNode.text, nameNode, typeNode, defaultValue: holder.field('value'), isVarargs }];
}

/** The parameters of a method, constructor, lambda or closure, or the components of a record. */
export function parametersOf<N extends SyntaxNode>(declaration: N): Parameter<N>[] {
  const list = declaration.field('parameters');
  if (!list) return [];
  return (list.type === 'identifier' ? [list] : list.namedChildren).flatMap(parameterOf);
}

function dottedName(declaration: SyntaxNode): string {
  const name = declaration.child(['scoped_identifier', 'identifier']);
  return name ? rawTypeName(name) : '';
}

export function importParts(declaration: SyntaxNode): ImportParts {
  return {
    name: dottedName(declaration),
    isStatic: declaration.child('static') !== null,
    isWildcard: declaration.child('asterisk') !== null,
    isModule: declaration.child('module') !== null,
    alias: declaration.field('alias')?.text ?? null,
  };
}

export function importsOf<N extends SyntaxNode>(root: N): N[] {
  return root.children.filter((child) => child.type === 'import_declaration');
}

/** The name that a single import brings into scope. */
export function boundName({ name, alias }: ImportParts): string {
  return alias ?? simpleNameOf(name);
}

/** The package that a file declares, or '' for the default package. */
export function packageNameOf(root: SyntaxNode): string {
  const declaration = root.child('package_declaration');
  return declaration ? dottedName(declaration) : '';
}
