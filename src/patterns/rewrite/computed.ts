import { Code, type NewCode } from '../../edit/code.js';
import { endsInLineComment } from '../../edit/structure/comments.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { EditableNode } from '../editable-node.js';
import { isExpression } from '../match/candidates.js';
import type { PatternMatch } from '../match/search.js';
import { type Capture, nodesOf } from '../match/unify.js';
import { bareList, shapeOf } from '../parse/shape.js';
import { isStatement } from '../parse/term.js';
import { masked, occurrencesIn, unknownVariable } from '../parse/variables.js';
import { NO_PLACE_FOR_COMMENT } from './comments.js';
import { needsEnclosing, Obstacle } from './fitting.js';
import type { Replacement } from './rewrite.js';
import { codeOfRun, currentText, extentOf } from './runs.js';
import { replacing, type Step } from './steps.js';
import { literalTemplate, tidied } from './template.js';

function isWordPart(character: string): boolean {
  return /[\p{L}\p{N}_$]/u.test(character);
}

function spelling(name: string, { run }: Capture): string {
  return (run ? '$$$' : '$') + name;
}

function captureOf(nodes: readonly EditableNode[]): Capture {
  const shapes = nodes.map(shapeOf);
  if (nodes.length === 1) return { shapes };
  return { shapes, run: { list: bareList(nodes.some(isStatement) ? 'statements' : 'argument_list', nodes), from: 0 } };
}

function siblingsFrom(first: EditableNode, last: EditableNode): EditableNode[] {
  const nodes = [first];
  for (let node = first.next; node && node.end <= last.end; node = node.next) nodes.push(node);
  return nodes;
}

/** Puts a variable wherever the text has `code` as a whole piece of code. */
function withVariable(text: string, code: string, variable: string): string {
  if (!text.includes(code)) return text;
  const [bare, bareCode] = [masked(text), masked(code)];
  const continues = (before: string): boolean =>
    isWordPart(before) || (/^[([]/.test(code) ? /[)\]]/ : /[.@"]/).test(before);
  let [result, from] = ['', 0];
  for (let at = text.indexOf(code); at >= 0; at = text.indexOf(code, Math.max(from, at + 1))) {
    const end = at + code.length;
    const isApart = !continues(bare.charAt(at - 1)) && !isWordPart(bare.charAt(end)) && bare[end] !== '"';
    if (isApart && bare.startsWith(bareCode, at)) [result, from] = [result + text.slice(from, at) + variable, end];
  }
  return result + text.slice(from);
}

/** Removes the comma that interpolating an empty `${ARGS}` leaves behind. */
export function withoutStrayCommas(text: string): string {
  return [...masked(text).matchAll(/(?<=\(\s*),\s*|,\s*(?=[,)])/g)].reduceRight(
    (result, { 0: stray, index }) => result.slice(0, index) + result.slice(index + stray.length),
    text,
  );
}

/** Whether a `$$$` captured one expression. That may have been used where only an expression can stand, not a list. */
function isSingleExpression(capture: Capture): boolean {
  const extent = extentOf(capture);
  return capture.run !== undefined && extent.length === 1 && extent.every(isExpression);
}

/**
 * A string does not record which nodes were interpolated into it, so they are found by their text and replaced by
 * variables.
 */
function templateOfText(
  match: PatternMatch,
  text: string,
  nameFor: (nodes: readonly EditableNode[]) => string,
): string {
  const captures = [...match.captures];
  const items = captures.flatMap(([, capture]) => (capture.run ? nodesOf(capture) : []));
  const pieces = [
    ...captures
      .filter(([, capture]) => !isSingleExpression(capture))
      .map(([name, capture]) => ({ code: codeOfRun(capture), variable: () => spelling(name, capture) })),
    ...[match.nodes, ...items.map((item) => [item])].map((nodes) => ({
      code: new Code([nodes]),
      variable: () => nameFor(nodes),
    })),
  ];
  const template = pieces
    // A capture may have been interpolated with the edits made in it or, by its `text`, without; both forms are sought.
    .flatMap(({ code, variable }) =>
      [...new Set([currentText(code), String(code)])].map((own) => ({ code: own, variable })),
    )
    .filter(({ code }) => /[^\p{L}\p{N}_$]/u.test(code))
    .sort((a, b) => b.code.length - a.code.length)
    .reduce(
      (result, { code, variable }) => (result.includes(code) ? withVariable(result, code, variable()) : result),
      text,
    );
  const hasEmptyRun = captures.some(([, { run, shapes }]) => run && shapes.length === 0);
  return hasEmptyRun ? withoutStrayCommas(template) : template;
}

function templateOfCode(
  match: PatternMatch,
  { pieces }: Code,
  nameFor: (nodes: readonly EditableNode[]) => string,
): string {
  const variableFor = ([first, last]: readonly [SyntaxNode, SyntaxNode]): string => {
    const isThis = (nodes: readonly EditableNode[]): boolean => nodes[0] === first && nodes.at(-1) === last;
    const known = [...match.captures].find(([, capture]) => !isSingleExpression(capture) && isThis(nodesOf(capture)));
    return known ? spelling(...known) : nameFor(siblingsFrom(first as EditableNode, last as EditableNode));
  };
  return withoutStrayCommas(pieces.map((piece) => (typeof piece === 'string' ? piece : variableFor(piece))).join(''));
}

/** Text that was made from the file's own is indented already. */
function marginOf(template: string, { nodes: [node] }: PatternMatch): string | undefined {
  const indentation = node.tree.lines.indentationAt(node.start);
  const lines = template
    .split(/\r?\n/)
    .slice(1)
    .filter((line) => line.trim() !== '');
  return !/^\s*\n/.test(template) && lines.every((line) => line.startsWith(indentation)) ? indentation : undefined;
}

/**
 * Makes a template of what a function has returned, so that it gets the same parentheses, indentation and checks.
 * Undefined if the text has a name of the file's that looks like a variable.
 */
export function computedReplacement(match: PatternMatch, newCode: NewCode): Replacement | undefined {
  const captures = new Map(match.captures);
  const nameFor = (nodes: readonly EditableNode[]): string => {
    const [name, capture] = [`PIECE_${captures.size}`, captureOf(nodes)];
    captures.set(name, capture);
    return spelling(name, capture);
  };
  const template =
    typeof newCode === 'string' ? templateOfText(match, newCode, nameFor) : templateOfCode(match, newCode, nameFor);
  const spellings = [...captures].map((entry) => spelling(...entry));
  const stray = occurrencesIn(template).find(({ written }) => !spellings.includes(written));
  if (!stray) return { text: tidied(template, marginOf(template, match)), captures, isComputed: true };
  if (match.nodes[0].tree.source.includes(stray.written)) return undefined;
  throw unknownVariable('the replacement', stray.written, spellingsOf(match));
}

/** For code that is no template, such as `a, b`, which parses only in its place. The runner parses the file again. */
export function verbatimSteps(match: PatternMatch, newCode: NewCode): Step[] {
  const [node] = match.nodes;
  const { source, lines } = node.tree;
  const code = new Code([typeof newCode === 'string' ? tidied(newCode, lines.indentationAt(node.start)) : newCode]);
  const text = currentText(code);
  if (occurrencesIn(text).some(({ written }) => !source.includes(written))) {
    throw new Obstacle('the replacement does not fit here');
  }
  if (endsInLineComment(text, 'groovy') && !lines.endsLine(match.end)) throw new Obstacle(NO_PLACE_FOR_COMMENT);
  const isValue = isExpression(node) && !isStatement(node);
  const form = isValue ? literalTemplate(text, node.language, ['expression'])?.terms[0]?.node : undefined;
  return [replacing(node, match, form && needsEnclosing(form, node) ? new Code(['(', code, ')']) : code)];
}

export function spellingsOf({ captures }: PatternMatch): Map<string, string> {
  return new Map([...captures].map(([name, capture]) => [name, spelling(name, capture)]));
}
