import { nameText } from '../../syntax/calls.js';
import { stringValue } from '../../syntax/literals.js';
import type { SyntaxNode } from '../../syntax/node.js';

/** Node types that are the same construct, each under the kind that stands for them all. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  name: ['identifier', 'type_identifier'],
  qualified_name: ['scoped_identifier', 'scoped_type_identifier'],
  field_access: ['field_access', 'class_literal'],
  block: ['block', 'constructor_body'],
  variable_declaration: ['local_variable_declaration', 'field_declaration', 'constant_declaration'],
  annotation: ['annotation', 'marker_annotation'],
  formal_parameters: ['formal_parameters', 'inferred_parameters'],
};
const KINDS = new Map(Object.entries(ALIASES).flatMap(([kind, types]) => types.map((type) => [type, kind] as const)));

const words = (text: string): Set<string> => new Set(text.split(/\s+/));
const COMMA_LISTS = words(`argument_list formal_parameters annotation_argument_list type_arguments type_parameters
  array_literal map_literal array_initializer element_value_array_initializer throws type_list variable_tuple enum_body`);
const LINE_LISTS = words(`statements block class_body interface_body annotation_type_body enum_body_declarations
  switch_block switch_block_statement_group resource_specification`);
/** Like modifiers, these need not be mentioned by a pattern. */
const CLAUSES = words('type_parameters throws superclass super_interfaces extends_interfaces permits');
/** Where Groovy may write `def`, or nothing, for the type. */
const TYPED = words('variable_declaration method_declaration enhanced_for_statement formal_parameter');
const PUNCTUATION = words('; , . :');

export function kindOf(node: SyntaxNode): string {
  return KINDS.get(node.type) ?? node.type;
}

export function nodeTypesOf(kind: string): readonly string[] {
  return Object.hasOwn(ALIASES, kind) ? (ALIASES[kind] ?? []) : [kind];
}

/** What stands between the items of a kind of list; undefined for a kind that is no list. */
export function separatorOf(kind: string): 'comma' | 'line' | undefined {
  if (COMMA_LISTS.has(kind)) return 'comma';
  return LINE_LISTS.has(kind) ? 'line' : undefined;
}

interface Content<N extends SyntaxNode> {
  readonly parts: readonly Shape<N>[];
  /** Modifiers, annotations and optional clauses, in no order. */
  readonly extras?: readonly Shape<N>[];
}

/**
 * A normalised syntax tree, without layout, comments, separators, quotes and the parentheses of a call. The same
 * construct has the same shape in Java and Groovy. Its parts are built on first use.
 */
export class Shape<N extends SyntaxNode = SyntaxNode> {
  #content: Content<N> | (() => Content<N>);

  constructor(
    readonly kind: string,
    /** The text of a name or the value of a literal; empty for other shapes. */
    readonly value: string,
    /** Its nodes in the syntax tree; none for a part that has no text, such as an omitted type. */
    readonly nodes: readonly N[],
    content: Content<N> | (() => Content<N>) = { parts: [] },
    /** For a list, the node whose children are its items and their comments; for a `def`, its declaration. */
    readonly holder?: N,
  ) {
    this.#content = content;
  }

  get parts(): readonly Shape<N>[] {
    return this.#made.parts;
  }

  get extras(): readonly Shape<N>[] {
    return this.#made.extras ?? [];
  }

  get #made(): Content<N> {
    return typeof this.#content === 'function' ? (this.#content = this.#content()) : this.#content;
  }
}

/** A list that has no brackets of its own, such as a closure's statements. */
export function bareList<N extends SyntaxNode>(kind: string, items: readonly N[], holder?: N): Shape<N> {
  return new Shape(kind, '', [], () => ({ parts: items.map(shapeOf) }), holder);
}

/** `a.'b'` is `a.b`, but `[(k): 1]` is not `[k: 1]`. */
function memberName<N extends SyntaxNode>(node: N): Shape<N> {
  if (node.type === 'parenthesized_expression') return new Shape('computed_name', '', [node], contentOf(node, ''));
  const isQuoted = node.type === 'string_literal' && !node.text.includes('\\');
  const name = isQuoted || node.type === 'class' ? nameText(node) : null;
  return name === null ? shapeOf(node) : new Shape('name', name, [node]);
}

function significant<N extends SyntaxNode>(nodes: readonly N[]): N[] {
  return nodes.filter((node) => !node.isComment && !PUNCTUATION.has(node.type));
}

function pathParts<N extends SyntaxNode>(nodes: readonly N[]): Shape<N>[] {
  return nodes.map((node, index) => (index === nodes.length - 1 ? memberName(node) : shapeOf(node)));
}

function callContent<N extends SyntaxNode>(call: N): Content<N> {
  const children = significant(call.children);
  const name = call.language === 'java' ? children.at(-2) : call.field('name');
  const head = children.slice(0, name ? children.indexOf(name) + 1 : 1);
  const path = head.filter((node) => node.type !== 'type_arguments');
  const tail = children.slice(head.length);
  const list = tail[0]?.type === 'argument_list' ? tail[0] : undefined;
  const items = (): Content<N> => ({
    parts: [...(list?.namedChildren ?? []), ...tail.slice(list ? 1 : 0)].map(shapeOf),
  });
  const isEnclosed = tail.length === 1 && list?.children[0]?.type === '(';
  const extras = head.filter((node) => node.type === 'type_arguments').map(shapeOf);
  return {
    parts: [
      name ? new Shape('callee', '', head, { parts: pathParts(path), extras }) : bareList('called_value', head),
      new Shape('argument_list', '', isEnclosed ? tail : [], items, list),
    ],
  };
}

function declaredType<N extends SyntaxNode>(declaration: N, modifiers: N | undefined): Shape<N> {
  const last = modifiers?.children.at(-1);
  return new Shape('def', '', last?.type === 'def' ? [last] : [], { parts: [] }, declaration);
}

function generalContent<N extends SyntaxNode>(node: N, kind: string): Content<N> {
  const [parts, extras]: [Shape<N>[], Shape<N>[]] = [[], []];
  let modifiers: N | undefined;
  for (const child of kind === 'enhanced_for_statement' ? node.namedChildren : node.children) {
    // Only its semicolons tell a loop's three parts apart.
    if (child.isComment || (PUNCTUATION.has(child.type) && kind !== 'for_statement')) continue;
    if (child.type === 'modifiers') modifiers = child;
    else (CLAUSES.has(child.type) ? extras : parts).push(shapeOf(child));
  }
  const written = modifiers?.children.filter((child) => !child.isComment && child.type !== 'def') ?? [];
  if (node.language === 'groovy' && TYPED.has(kind) && !node.field('type'))
    parts.unshift(declaredType(node, modifiers));
  return { parts, extras: [...written.map(shapeOf), ...extras] };
}

function contentOf<N extends SyntaxNode>(node: N, kind: string): Content<N> {
  if (separatorOf(kind)) return { parts: node.namedChildren.map(shapeOf) };
  switch (kind) {
    case 'method_invocation':
      return callContent(node);
    case 'field_access':
      return { parts: pathParts(significant(node.children)) };
    case 'map_item':
      return { parts: significant(node.children).map((part, index) => (index ? shapeOf(part) : memberName(part))) };
    case 'closure': {
      const parameters = node.fields('parameters');
      const statements = node.namedChildren.slice(parameters.length);
      return { parts: [...parameters.map(shapeOf), bareList('statements', statements, node)] };
    }
    case 'lambda_expression': {
      const [parameters, ...body] = node.namedChildren;
      const head = parameters?.type === 'identifier' ? bareList('formal_parameters', [parameters]) : undefined;
      return { parts: head ? [head, ...body.map(shapeOf)] : node.namedChildren.map(shapeOf) };
    }
    case 'annotation': {
      const implied = node.type === 'marker_annotation' ? [bareList<N>('annotation_argument_list', [])] : [];
      return { parts: [...node.namedChildren.map(shapeOf), ...implied] };
    }
    default:
      return generalContent(node, kind);
  }
}

function stringShape<N extends SyntaxNode>(node: N): Shape<N> {
  const value = stringValue(node);
  if (value !== undefined) return new Shape('string_literal', `=${value}`, [node]);
  const [open, ...pieces] = node.children.slice(0, -1);
  const outline = pieces.map((piece) => (piece.type === 'string_interpolation' ? '\0' : piece.text)).join('');
  const interpolations = pieces.filter((piece) => piece.type === 'string_interpolation');
  const parts = interpolations.map((piece) => bareList('interpolation', piece.namedChildren));
  const quote = open?.type.charAt(0) ?? '';
  return new Shape('string_literal', quote + outline.replace(/\r\n?/g, '\n'), [node], { parts });
}

export function shapeOf<N extends SyntaxNode>(node: N): Shape<N> {
  const kind = kindOf(node);
  if (kind === 'name') {
    const isInferred = node.type === 'type_identifier' && (node.text === 'var' || node.text === 'def');
    return isInferred ? new Shape('def', '', [node]) : new Shape(kind, node.text, [node]);
  }
  if (kind === 'string_literal') return stringShape(node);
  if (!node.isNamed) return new Shape('token', kind, [node]);
  if (kind.endsWith('_literal') && !separatorOf(kind)) return new Shape(kind, node.text, [node]);
  const only = kind === 'formal_parameter' && node.children.length === 1 ? node.children[0] : undefined;
  if (only) return shapeOf(only);
  // A closure's parameters and a command's arguments have no brackets that could be replaced along with them.
  const isBare = kind === 'formal_parameters' && node.children[0]?.type !== '(';
  return new Shape(kind, '', isBare ? [] : [node], () => contentOf(node, kind), node);
}

/** Whether two runs of shapes are the same code. */
export function areSame(first: readonly Shape[], second: readonly Shape[]): boolean {
  const pending = [[first, second] as const];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [these, those] = pair;
    if (these.length !== those.length) return false;
    for (const [index, one] of these.entries()) {
      const other = those[index];
      if (other?.kind !== one.kind || other.value !== one.value) return false;
      const isSpelledAlike = one.nodes.length === 1 && one.nodes[0]?.text === other.nodes[0]?.text;
      if (!isSpelledAlike || other.nodes.length > 1) pending.push([one.parts, other.parts], [one.extras, other.extras]);
    }
  }
  return true;
}
