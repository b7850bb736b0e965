import { annotationName, annotationsOf, kinds, nameText, type Node } from 'jvmshift';

export const LAMBDAS: readonly string[] = ['lambda_expression', 'closure'];
export const WRITES: readonly string[] = ['assignment_expression', 'update_expression'];
export const TRY_STATEMENTS: readonly string[] = ['try_statement', 'try_with_resources_statement'];
/** What holds code that runs at another time than the code around it. */
export const DEFERRED: readonly string[] = [...kinds.FUNCTIONS, ...kinds.MEMBER_LISTS];

/** Like `descendants`, but the node itself may be among them. */
export function within(node: Node, types: readonly string[]): Node[] {
  return [...(node.is(types) ? [node] : []), ...node.descendants(types)];
}

/** A test for lying in one of the nodes of these types in `root`. It needs no walk up, which long expressions make slow. */
export function nestedIn(root: Node, types: readonly string[]): (node: Node) => boolean {
  const holders = within(root, types);
  return (node) => holders.some((holder) => holder.contains(node));
}

/** The nodes of the given types in `root`, without those in the `excepted` parts. */
export function withinExcept(root: Node, types: readonly string[], excepted: readonly Node[]): Node[] {
  const left = new Set(excepted.flatMap((part) => within(part, types)));
  return within(root, types).filter((node) => !left.has(node));
}

/** The name of the method that a call calls, or of the property that an access reads. */
export function memberName(node: Node): string | null {
  return nameText(node.field(node.type === 'field_access' ? 'field' : 'name'));
}

/** How a call or an access is joined to its receiver: `.`, or one of Groovy's `?.`, `*.` and the like. */
export function navigationOf(node: Node): string {
  return node.field('operator')?.text ?? '.';
}

/** Whether an identifier names a member after a dot, a called method or a label, and so no variable in scope. */
export function isSelector(identifier: Node): boolean {
  const { parent } = identifier;
  if (parent?.type === 'field_access') return parent.field('field') === identifier;
  if (parent?.type === 'method_invocation') return parent.field('name') === identifier && !!parent.field('object');
  if (parent?.type === 'method_reference') return parent.namedChildren[0] !== identifier;
  return parent?.type === 'map_item' && parent.field('key') === identifier;
}

/** The statement that a branch consists of, through any braces. */
export function soleStatement(branch: Node | null): Node | undefined {
  let statement = branch ?? undefined;
  while (statement?.type === 'block') {
    statement = statement.namedChildren.length === 1 ? statement.namedChildren[0] : undefined;
  }
  return statement;
}

export function standsInList(statement: Node): boolean {
  return statement.parent?.is(kinds.STATEMENT_LISTS) ?? false;
}

/** The method, closure or script whose result a statement gives without `return`, as Groovy's last statement does. */
export function resultOwnerOf(statement: Node): Node | undefined {
  if (statement.language !== 'groovy') return undefined;
  let node = statement;
  for (let { parent } = node; parent; node = parent, { parent } = node) {
    if (standsInList(node) && !isLastToRun(node)) return undefined;
    if (parent.type === 'method_declaration') return parent.field('type')?.type === 'void_type' ? undefined : parent;
    if (parent.is(['program', ...LAMBDAS])) return parent;
    if (!parent.is(PASSING_RESULTS)) return undefined;
  }
  return undefined;
}

const PASSING_RESULTS = [
  'block',
  'if_statement',
  'catch_clause',
  'synchronized_statement',
  'switch_expression',
  'switch_block',
  'switch_rule',
  'switch_block_statement_group',
  ...TRY_STATEMENTS,
];

function isLastToRun(statement: Node): boolean {
  let { next } = statement;
  if (statement.parent?.type === 'switch_block_statement_group') {
    return next ? next.type === 'break_statement' : !statement.parent.next;
  }
  while (next?.is(['method_declaration', ...kinds.TYPE_DECLARATIONS])) next = next.next;
  return !next;
}

/** The simple names of a declaration's annotations. */
export function annotationNames(declaration: Node): string[] {
  return annotationsOf(declaration).map((annotation) => annotationName(annotation).replace(/.*\./, ''));
}

/** Whether a declaration around the node has one of these annotations. */
export function isUnderAnnotation(node: Node, names: readonly string[]): boolean {
  const declarations = ['method_declaration', ...kinds.CONSTRUCTOR_DECLARATIONS, ...kinds.TYPE_DECLARATIONS];
  for (let outer = node.closest(declarations); outer; outer = outer.closest(declarations)) {
    if (annotationNames(outer).some((name) => names.includes(name))) return true;
  }
  return false;
}

/** Annotations that document and change nothing at run time. */
export function isInertAnnotation(name: string): boolean {
  return /^(Nullable|CheckForNull|Override|Deprecated|VisibleForTesting|CheckReturnValue|CompileStatic)$/.test(name);
}
