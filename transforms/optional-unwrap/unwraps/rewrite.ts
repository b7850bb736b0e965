import {
  type Code,
  code,
  isSelector,
  kinds,
  memberNameOf,
  nestedIn,
  type Node,
  type Range,
  resolved,
  unparenthesized,
  withParentheses,
} from 'jvmshift';
import { leading, replaceExpression, strandedComments, trailingComments } from '../comments.js';
import type { Context } from '../context.js';
import { flavourOf, toNull } from '../optionals.js';
import { standsInList } from '../statements.js';
import { isDirect, type NullUnwrap } from './forms.js';
import type { Outcome } from './outcomes.js';
import { mayFitVoidOverload } from './overloads.js';

/** The statements or the expression that the rewrite replaces, in source order. */
export function extentOf({ node, form }: NullUnwrap): Node[] {
  if (form.kind === 'declaration') return [form.declaration, node];
  if (form.kind === 'reset') return [form.reset, node];
  return form.kind === 'fall-through' ? [node, form.rest] : [node];
}

/** The name of the local that it replaces. Else Groovy's `it`, unless the code has an `it` of its own or a read lies in a closure that does. */
function parameterName({ analysis }: Context, { node, reads, local }: NullUnwrap, value: Node): string {
  if (local && value.start > local.declaration.end) return local.variable.name;
  const hasIt =
    resolved(analysis.variableNamed('it', value))?.kind === 'local' || !value.occurrences('it').every(isSelector);
  const canBeIt = node.language === 'groovy' && !hasIt && !reads.some(nestedIn(value, kinds.LAMBDAS));
  return canBeIt ? 'it' : analysis.freshName('value', node);
}

function mapping(context: Context, unwrap: NullUnwrap): Code {
  const { node, reads } = unwrap;
  const value = unparenthesized(unwrap.value);
  const name = parameterName(context, unwrap, value);
  for (const read of reads) read.replaceWith(name);
  if (node.language === 'java') return code`map(${name} -> ${value})`;
  return name === 'it' ? code`map { ${value} }` : code`map { ${name} -> ${value} }`;
}

function unwrapping(context: Context, unwrap: NullUnwrap): Code {
  const { receiver, style } = unwrap.check;
  const navigation = style === 'plain' ? '.' : '?.';
  const mapped = isDirect(unwrap) ? '' : code`${navigation}${mapping(context, unwrap)}`;
  return code`${receiver}${mapped}${toNull(flavourOf(context.types.typeOf(receiver)), navigation)}`;
}

/** What stands before the new expression, and the part of the old code that this keeps. */
interface Head {
  readonly text: Code;
  readonly kept: readonly Range[];
}

function outcomeHead(outcome: Outcome): Head {
  if (outcome.kind === 'assignment') return { text: code`${outcome.target} = `, kept: [outcome.target] };
  return { text: outcome.kind === 'result' ? code`` : code`${outcome.kind} `, kept: [] };
}

function declarationHead(declaration: Node, declarator: Node): Head {
  const first = declaration.children[0] ?? declaration;
  const last = declarator.field('dimensions') ?? declarator.field('name') ?? declarator;
  return { text: code`${[first, last]} = `, kept: [{ start: first.start, end: last.end }] };
}

/** In Groovy the new statement gets a semicolon only if the old code had one. */
function terminator(last: Node, value: Node): string {
  const model = last.text.endsWith('}')
    ? (value.closest(['return_statement', 'yield_statement', 'expression_statement']) ?? last)
    : last;
  return last.language === 'java' || model.text.endsWith(';') ? ';' : '';
}

/** An `else if` leaves an `else`, which has braces if its neighbour has. A statement with comments in the middle of a line needs them too. */
function needsBraces(node: Node, comments: readonly Node[]): boolean {
  if (standsInList(node) || node.parent?.type === 'labeled_statement') return false;
  if (comments.length > 0 && !node.tree.lines.startsLine(node.start)) return true;
  return node.fieldName === 'alternative' && node.parent?.field('consequence')?.type === 'block';
}

function commentsIn(first: Node, last: Node, unwrap: NullUnwrap, kept: readonly Range[]): Node[] {
  const { check, value, reads } = unwrap;
  const isMapped = !isDirect(unwrap);
  const inReads = isMapped ? reads.filter((read) => first.start <= read.start && read.end <= last.end) : [];
  return [
    ...strandedComments(first, last, [...kept, check.receiver, ...(isMapped ? [unparenthesized(value)] : [])]),
    ...inReads.flatMap((read) => read.descendants(kinds.COMMENTS)),
  ].sort((a, b) => a.start - b.start);
}

function replaceStatements(unwrap: NullUnwrap, head: Head, expression: Code): void {
  const { node, value } = unwrap;
  const extent = extentOf(unwrap);
  const [first = node, last = node] = [extent[0], extent.at(-1)];
  // After an else-if or a label, the statement that was fallen through to belongs to another node.
  const runs: [Node, Node][] = standsInList(node) ? [[first, last]] : extent.map((part) => [part, part]);
  const comments = runs.flatMap(([from, to]) => commentsIn(from, to, unwrap, head.kept));
  if (runs.length > 1) comments.push(...trailingComments(last));
  const statement = code`${leading(comments)}${head.text}${expression}${terminator(last, value)}`;
  first.replaceThrough(
    runs.length > 1 ? first : last,
    needsBraces(node, comments) ? code`{\n    ${statement}\n}` : statement,
  );
  if (runs.length > 1) last.remove();
}

const OPERATORS = ['binary_expression', 'unary_expression', 'cast_expression', 'instanceof_expression'];

/** The parentheses that an operator or a dot forced on the conditional go with it. Others may mean more, and stay. */
function withNeedlessParentheses(ternary: Node): Node {
  const whole = withParentheses(ternary);
  const { parent, fieldName } = whole;
  const isReceiver = fieldName === 'object' && !!parent && memberNameOf(parent) !== '';
  const wereForced = isReceiver || parent?.is(OPERATORS) === true;
  return wereForced && whole.line === ternary.line ? whole : ternary;
}

export function rewrite(context: Context, unwrap: NullUnwrap): void {
  const { node, form } = unwrap;
  node.change(`this null unwrap becomes ${isDirect(unwrap) ? 'one call' : 'map(…).orElse(null)'}`, () => {
    const expression = unwrapping(context, unwrap);
    if (form.kind === 'ternary') {
      const replacement = mayFitVoidOverload(context, node) ? code`(${expression})` : expression;
      const whole = withNeedlessParentheses(node);
      return replaceExpression(whole, replacement, commentsIn(whole, whole, unwrap, []));
    }
    const head =
      form.kind === 'declaration' ? declarationHead(form.declaration, form.declarator) : outcomeHead(form.outcome);
    replaceStatements(unwrap, head, expression);
  });
}
