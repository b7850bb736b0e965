import {
  argumentsOf,
  isQualifiedCreation,
  kinds,
  memberNameOf,
  type MethodInfo,
  type Node,
  rawTypeName,
  rawTypeOf,
  receiverOf,
  type Resolution,
  type Type,
  type Types,
} from 'jvmshift';

/** A place where a constructor is called. */
export interface Site {
  readonly form: 'new' | 'reference' | 'delegation' | 'implicit' | 'coercion';
  /** The call; for an implicit `super()`, the name of the constructor or class that makes it. */
  readonly node: Node;
  /** The class that is constructed. Undefined for `outer.new Inner()`, where it depends on the receiver. */
  readonly type: Type | undefined;
  /** That class's name as the source has it. */
  readonly written: string | undefined;
  /** Undefined for `X::new`. */
  readonly arguments: readonly Node[] | undefined;
  /** Undefined when nothing is called here after all. */
  resolve(): Resolution<MethodInfo> | undefined;
}

const CALLERS = [
  'object_creation_expression',
  'method_reference',
  'explicit_constructor_invocation',
  'enum_constant',
  'class_declaration',
  'constructor_declaration',
];

function named(node: Node, typeNode: Node, types: Types<Node>): Pick<Site, 'type' | 'written'> {
  const written = rawTypeName(typeNode);
  return { written, type: isQualifiedCreation(node) ? undefined : types.resolveTypeName(written, node) };
}

function superclassOf(declaration: Node | null, types: Types<Node>): Pick<Site, 'type' | 'written'> {
  const clause = declaration?.field('superclass')?.namedChildren.at(-1);
  return {
    type: declaration ? types.classOf(declaration)?.superclass : undefined,
    written: clause && rawTypeName(clause),
  };
}

function referenceAt(node: Node, types: Types<Node>): Site | undefined {
  const qualifier = receiverOf(node);
  if (memberNameOf(node) !== 'new' || !qualifier || qualifier.text.endsWith(']')) return undefined;
  const resolve = (): Resolution<MethodInfo> => types.targetOf(node);
  return { form: 'reference', node, ...named(node, qualifier, types), arguments: undefined, resolve };
}

function siteAt(node: Node, types: Types<Node>): Site | undefined {
  if (node.type === 'method_reference') return referenceAt(node, types);
  if (node.is(['class_declaration', 'constructor_declaration'])) {
    const declaration = node.type === 'class_declaration' ? node : node.closest(kinds.TYPE_DECLARATIONS);
    if (declaration?.type !== 'class_declaration' || !declaration.field('superclass')) return undefined;
    const resolve = (): Resolution<MethodInfo> | undefined => types.implicitSuperOf(node);
    return {
      form: 'implicit',
      node: node.field('name') ?? node,
      ...superclassOf(declaration, types),
      arguments: [],
      resolve,
    };
  }
  const call = { node, arguments: argumentsOf(node), resolve: () => types.targetOf(node) };
  const typeNode = node.field('type');
  if (typeNode) return { form: 'new', ...call, ...named(node, typeNode, types) };
  if (node.field('constructor')?.type === 'super') {
    return { form: 'delegation', ...call, ...superclassOf(node.closest(kinds.TYPE_DECLARATIONS), types) };
  }
  const own = types.enclosingClassOf(node);
  return { form: 'delegation', ...call, type: own && rawTypeOf(own), written: undefined };
}

/** In source order, with outer calls first. */
export function findSites(root: Node, types: Types<Node>): Site[] {
  return root.descendants(CALLERS).flatMap((node) => siteAt(node, types) ?? []);
}
