/** Text that is joined from the items keeps their order. It passes if it is only shown, and no row goes with it. */

import {
  argumentsOf,
  callTaking,
  destinationOf,
  excerpt,
  memberNameOf,
  type Node,
  nodesIn,
  operatorOf,
  resolved,
  stringValue,
  type SyntaxNode,
  type ValueUse,
  withParentheses,
} from 'jvmshift';
import { type Context, isOfType, placeFrom, startOfChain } from './context.js';
import { type Effect, hazard } from './effects.js';
import { CALLEES, CHECKING, TEXT_METHODS } from './methods.js';
import { rowBeside } from './rows.js';
import { usesIn } from './variables.js';

const SPLITTING = /^(?:split\w*|tokenize|lines|readLines)$/;
const LOGGING = /^(?:trace|debug|info|warn|warning|error|fine|severe|log)$/;
const SEPARATOR = /^ *[,;|\t] *$/;

/** The expression that makes a longer or tidier text of this one. */
function textAround<N extends SyntaxNode>(part: N): N | null {
  const inner = withParentheses(part);
  const { parent } = inner;
  if (parent?.type === 'string_interpolation') return parent.parent;
  if (parent?.type === 'binary_expression') return operatorOf(parent) === '+' ? parent : null;
  const { kind, node } = destinationOf(inner);
  const name = memberNameOf(node);
  if (kind === 'receiver') return TEXT_METHODS.get(name) === 'text' ? node : null;
  return kind === 'argument' && /^(?:format|formatted|sprintf|concat)$/.test(name) ? node : null;
}

function wholeText<N extends SyntaxNode>(part: N): N {
  const outer = textAround(part);
  return outer ? wholeText(outer) : part;
}

/** What may be done with the text here, unless that is known to leave its parts alone or is followed further. */
function positionalUseOf({ node: text, file: { types }, mayBeValue }: ValueUse): string | undefined {
  const { kind, node } = destinationOf(wholeText(text));
  if (kind !== 'receiver' && kind !== 'argument') return undefined;
  const name = memberNameOf(node);
  if (SPLITTING.test(name)) return 'split again';
  if (!mayBeValue || TEXT_METHODS.get(name) === 'test') return undefined;
  if (kind === 'receiver') return `read by position in ${excerpt(node)}`;
  const isShown = ['print', 'format'].includes(CALLEES.get(name) ?? '') || CHECKING.test(name);
  const isThrown = types.isSubtypeOf(types.typeOf(node), 'java.lang.Throwable') === 'yes';
  const isFollowed = resolved(types.targetOf(node))?.owner.origin === 'source';
  return isShown || isThrown || isFollowed ? undefined : `read by position in ${excerpt(node)}`;
}

/** Text for people: that of an exception or a log entry, or one that is printed after a label. */
function isMessage(context: Context, joined: Node): boolean {
  const whole = wholeText(joined);
  const call = callTaking(whole);
  if (!call) return false;
  if (LOGGING.test(memberNameOf(call)) || isOfType(context, call, 'java.lang.Throwable')) return true;
  return memberNameOf(call).startsWith('print') && /:\s/.test(whole.text.slice(0, joined.start - whole.start));
}

function separatorOf(joined: Node): string | undefined {
  const [first] = argumentsOf(joined);
  const given = first && memberNameOf(first) === 'joining' ? argumentsOf(first) : argumentsOf(joined);
  const literal = given.find(({ type }) => type === 'string_literal');
  return literal && stringValue(literal);
}

/** The `toString()` calls on the builder that a variable names. */
function textsBuiltBy(context: Context, builder: Node): Node[] {
  const variable = context.analysis.variableAt(builder);
  const calls = variable ? usesIn(context, variable).flatMap(({ parent }) => parent ?? []) : [];
  return calls.filter((call) => memberNameOf(call) === 'toString');
}

/** The longer texts that this one becomes a part of. They are other objects, so each is followed by itself. */
function textsMadeFrom(context: Context, text: Node): Node[] {
  const whole = wholeText(text);
  const call = callTaking(whole);
  if (call && memberNameOf(call) === 'append') return textsBuiltBy(context, startOfChain(call));
  return whole === text ? [] : [whole];
}

/** The first use that may go by position, and its place. */
function searchUses(context: Context, starts: readonly Node[]): string | undefined {
  const { analysis, types, root } = context;
  const string = types.resolveTypeName('java.lang.String', root);
  if (!string) return undefined;
  const texts = new Set(starts);
  const inspect = (use: ValueUse): string | undefined => {
    if (use.mayBeValue && use.file.absolutePath === analysis.absolutePath)
      for (const text of textsMadeFrom(context, root.nodeAt(use.node))) texts.add(text);
    return positionalUseOf(use);
  };
  for (const text of texts) {
    const search = analysis.followValue(text, string, inspect);
    if (search.kind === 'found') return `${search.found} at ${placeFrom(context, search)}`;
  }
  return undefined;
}

function effectsOfText(context: Context, joining: Node, texts: readonly Node[], separator?: string): Effect[] {
  const use = searchUses(context, texts);
  if (use) return hazard(joining, `is joined here, and the text may be ${use}; check it by hand`);
  const row = separator && rowBeside(context, separator, joining);
  return row
    ? hazard(joining, `is joined here, and ${placeFrom(context, row)} may have a row to match; check it by hand`)
    : [];
}

export function effectsOfJoinedText(context: Context, joined: Node): Effect[] {
  return effectsOfText(context, joined, [joined], isMessage(context, joined) ? undefined : separatorOf(joined));
}

function separatorIn(code: Node): string | undefined {
  return code
    .descendants('string_literal')
    .map((literal) => stringValue(literal)?.replace('%s', ''))
    .find((value) => SEPARATOR.test(value ?? ''));
}

/** The same for a loop that prints the items on one line. */
export function effectsOfPrintedText(context: Context, body: Node): Effect[] {
  const prints = nodesIn(body, 'method_invocation').filter((call) => ['print', 'printf'].includes(memberNameOf(call)));
  return effectsOfText(context, body, [], prints.map(separatorIn).find(Boolean));
}

/** The same for a loop that appends to a string or a builder, given the uses of that outside the loop. */
export function effectsOfBuiltText(context: Context, body: Node, uses: readonly Node[]): Effect[] {
  const texts = uses.flatMap((use) => (isOfType(context, use, 'java.lang.String') ? use : textsBuiltBy(context, use)));
  return effectsOfText(context, body, texts, separatorIn(body));
}
