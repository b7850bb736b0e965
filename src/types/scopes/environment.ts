import { annotationName, annotationsOf, parametersOf } from '../../syntax/declarations.js';
import { TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { ClassInfo } from '../../project/model/model.js';
import type { Context } from '../context.js';
import { introducedAfter, introducedBy, patternVariables } from './patterns.js';

/** An enclosing class, lambda or closure. For a class, `node` is what `FileScope.classOf` takes. */
export interface Boundary {
  readonly kind: 'class' | 'function';
  readonly node: SyntaxNode;
  readonly outer: Frame | undefined;
}

interface Local {
  readonly kind: 'local';
  readonly name: string;
  readonly declaration: SyntaxNode;
  readonly outer: Frame | undefined;
  /** The nearest enclosing boundary, to skip the locals in between. */
  readonly boundary: Boundary | undefined;
}

/** One link of the chain of what is in scope at a node, innermost first. */
export type Frame = Boundary | Local;

type Environment = Frame | undefined;

const CONDITIONALS = ['if_statement', 'while_statement', 'do_statement', 'for_statement'];
/** Nodes in which each child sees what the ones before it declare. */
const SEQUENCES = [
  'program',
  'block',
  'constructor_body',
  'closure',
  'string_interpolation',
  'switch_block',
  'switch_block_statement_group',
  'switch_rule',
  'switch_label',
  'local_variable_declaration',
  'resource_specification',
];

function boundaryOf(frame: Environment): Boundary | undefined {
  return frame?.kind === 'local' ? frame.boundary : frame;
}

function declare(outer: Environment, names: readonly SyntaxNode[]): Environment {
  let frame = outer;
  for (const declaration of names) {
    if (declaration.type !== 'identifier' || (declaration.text === '_' && declaration.language === 'java')) continue;
    frame = { kind: 'local', name: declaration.text, declaration, outer: frame, boundary: boundaryOf(frame) };
  }
  return frame;
}

/** Groovy's `@Field` makes a script's variable a field of the script. */
export function isScriptField(declaration: SyntaxNode): boolean {
  if (declaration.language !== 'groovy') return false;
  return annotationsOf(declaration).some((annotation) =>
    /^(groovy\.transform\.)?Field$/.test(annotationName(annotation)),
  );
}

function namesOfDeclarator(declarator: SyntaxNode): readonly SyntaxNode[] {
  if (declarator.parent && isScriptField(declarator.parent)) return [];
  const name = declarator.field('name');
  if (name?.type !== 'variable_tuple') return name ? [name] : [];
  return name.namedChildren.map((part) => part.field('name') ?? part);
}

/** The variables that a node leaves in scope for the siblings after it. */
function declaredBy(context: Context, node: SyntaxNode): readonly SyntaxNode[] {
  switch (node.type) {
    case 'local_variable_declaration':
      return node.fields('declarator').flatMap(namesOfDeclarator);
    case 'variable_declarator':
      return namesOfDeclarator(node);
    case 'resource':
      return node.fields('name');
    case 'labeled_statement':
      return node.namedChildren.slice(1).flatMap((statement) => declaredBy(context, statement));
    case 'switch_block_statement_group':
      return node.namedChildren.flatMap((part) =>
        part.type === 'local_variable_declaration' && !context.isGroovy ? declaredBy(context, part) : [],
      );
    case 'switch_label':
      return [...patternVariables(node), ...introducedBy(context, node.child('guard')).whenTrue];
    case 'pattern':
      return patternVariables(node);
    default:
      return node.is(CONDITIONALS) ? introducedAfter(context, node) : [];
  }
}

function parameterNames(owner: SyntaxNode): SyntaxNode[] {
  return parametersOf(owner).map(({ nameNode }) => nameNode);
}

function enterFunction(outer: Environment, node: SyntaxNode): Environment {
  const frame: Boundary = { kind: 'function', node, outer };
  if (node.type !== 'closure' || node.field('parameters')) return declare(frame, parameterNames(node));
  return { kind: 'local', name: 'it', declaration: node, outer: frame, boundary: frame };
}

function branchBindings(context: Context, parent: SyntaxNode, child: SyntaxNode): readonly SyntaxNode[] {
  const condition = parent.field('condition');
  if (!condition || child.start <= condition.start) return [];
  const { whenTrue, whenFalse } = introducedBy(context, condition);
  return child === parent.field('alternative') ? whenFalse : whenTrue;
}

function operandBindings(context: Context, parent: SyntaxNode, child: SyntaxNode): readonly SyntaxNode[] {
  const [left, operator] = parent.children.filter((part) => !part.isComment);
  if (child === left || (operator?.type !== '&&' && operator?.type !== '||')) return [];
  const { whenTrue, whenFalse } = introducedBy(context, left);
  return operator.type === '&&' ? whenTrue : whenFalse;
}

/** The variables that a node declares for one of its children. */
function declaredFor(context: Context, parent: SyntaxNode, child: SyntaxNode): readonly SyntaxNode[] {
  const isBody = (): boolean => child === parent.field('body');
  switch (parent.type) {
    case 'binary_expression':
      return operandBindings(context, parent, child);
    case 'if_statement':
    case 'while_statement':
    case 'ternary_expression':
      return branchBindings(context, parent, child);
    case 'for_statement': {
      const before = parent.fields('init').filter((part) => part.end <= child.start);
      return [...before.flatMap((part) => declaredBy(context, part)), ...branchBindings(context, parent, child)];
    }
    case 'enhanced_for_statement':
      return isBody() ? [parent, ...parent.fields('index')].flatMap((part) => part.fields('name')) : [];
    case 'catch_clause':
      return isBody() ? (parent.child('catch_formal_parameter')?.fields('name') ?? []) : [];
    case 'try_with_resources_statement':
      return isBody() ? (parent.field('resources')?.namedChildren ?? []).flatMap((part) => part.fields('name')) : [];
    case 'variable_declarator':
      // In Java a variable is in scope in its own initializer.
      return !context.isGroovy && parent.parent?.type === 'local_variable_declaration' ? parent.fields('name') : [];
    case 'method_declaration':
    case 'constructor_declaration':
      return isBody() || (context.isGroovy && child === parent.field('parameters')) ? parameterNames(parent) : [];
    case 'compact_constructor_declaration':
      return parameterNames(parent.closest('record_declaration') ?? parent);
    default:
      return [];
  }
}

function enterChild(context: Context, outer: Environment, parent: SyntaxNode, child: SyntaxNode): Environment {
  if (parent.type === 'closure' || parent.type === 'lambda_expression') return enterFunction(outer, parent);
  if (parent.is(TYPE_DECLARATIONS)) {
    const isInside = child === parent.field('body') || child === parent.field('parameters');
    return isInside ? { kind: 'class', node: parent, outer } : outer;
  }
  const isAnonymous = parent.type === 'class_body' && !parent.parent?.is(TYPE_DECLARATIONS);
  return isAnonymous ? { kind: 'class', node: parent, outer } : declare(outer, declaredFor(context, parent, child));
}

function isScript(context: Context, root: SyntaxNode): boolean {
  return context.isGroovy || root.child('method_declaration') !== null;
}

/** A script's variables are locals of its body: its functions, fields and classes do not see them. */
function enterProgram(context: Context, root: SyntaxNode, child: SyntaxNode): Environment | 'in sequence' {
  if (child.is(TYPE_DECLARATIONS) && context.isGroovy) return undefined;
  const script: Environment = isScript(context, root) ? { kind: 'class', node: root, outer: undefined } : undefined;
  const isMember = child.type === 'method_declaration' || isScriptField(child);
  return isMember || !context.isGroovy || !previousStatement(child) ? script : 'in sequence';
}

function previousStatement(node: SyntaxNode): SyntaxNode | null {
  let previous = node.previous;
  if (node.parent?.type !== 'program') return previous;
  while (previous && (previous.is([...TYPE_DECLARATIONS, 'method_declaration']) || isScriptField(previous))) {
    previous = previous.previous;
  }
  return previous;
}

function findEnvironment(context: Context, node: SyntaxNode): Environment {
  const { parent } = node;
  if (!parent) return undefined;
  const top = parent.type === 'program' ? enterProgram(context, parent, node) : 'in sequence';
  if (top !== 'in sequence') return top;
  const previous = parent.is(SEQUENCES) ? previousStatement(node) : null;
  if (previous) return declare(environmentAt(context, previous), declaredBy(context, previous));
  return enterChild(context, environmentAt(context, parent), parent, node);
}

function environmentAt(context: Context, node: SyntaxNode): Environment {
  return context.once(findEnvironment, node, undefined);
}

/** Innermost first. With `name`, the locals of other names are left out. */
export function* framesAt(context: Context, node: SyntaxNode, name?: string): Generator<Frame> {
  for (let frame = environmentAt(context, node); frame; frame = frame.outer) {
    if (name === undefined || frame.kind !== 'local' || frame.name === name) yield frame;
  }
}

/** The classes, lambdas and closures around a node, innermost first. */
export function* boundariesAt(context: Context, node: SyntaxNode): Generator<Boundary> {
  for (let frame = boundaryOf(environmentAt(context, node)); frame; frame = boundaryOf(frame.outer)) yield frame;
}

/** The classes whose bodies hold a node, innermost first. */
export function enclosingClasses(context: Context, node: SyntaxNode): ClassInfo[] {
  return [...boundariesAt(context, node)].flatMap(
    (frame) => (frame.kind === 'class' && context.scope.classOf(frame.node)) || [],
  );
}
