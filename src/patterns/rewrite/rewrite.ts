import type { Code } from '../../edit/code.js';
import { covers } from '../../edit/edit.js';
import { withheldMessage } from '../../edit/withheld.js';
import { isCommandCall } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { EditableNode } from '../editable-node.js';
import { isExpression } from '../match/candidates.js';
import type { PatternMatch } from '../match/search.js';
import { type Captures, nodesOf } from '../match/unify.js';
import type { Role } from '../parse/fragment.js';
import { bareList } from '../parse/shape.js';
import { allTerms, isStatement, standsInList, statementOf } from '../parse/term.js';
import { masked, occurrencesIn } from '../parse/variables.js';
import { commentInPlaceOf, commentsAround } from './comments.js';
import {
  breaksBeforeOperator,
  canStartCommandArguments,
  checkStatementExpression,
  formOf,
  mayHoldCommand,
  needsEnclosing,
  Obstacle,
  recordForm,
} from './fitting.js';
import { checkNothingIsLost, checkStillMatches } from './losses.js';
import { inBraces } from './moves.js';
import { patchList } from './patch-list.js';
import { Patcher } from './patch.js';
import { Printer } from './printer.js';
import { spreadOverLines, withoutCommands } from './restyle.js';
import { codeOfRun, currentText, extentOf, followingText, rangeOf } from './runs.js';
import { keepingSemicolon, removing, replacing, type Step, applySteps } from './steps.js';
import { forgetOldTemplates, type Template, templateOf } from './template.js';

/** A template's text, and the code for its variables. */
export interface Replacement {
  readonly text: string;
  readonly captures: Captures;
  /** Whether a function returned the text. A `$X` within its string literals is then plain text. */
  readonly isComputed: boolean;
}

function roleOf(node: EditableNode): Role {
  if (isStatement(node)) return 'statements';
  if (node.is(['formal_parameter', 'spread_parameter'])) return 'parameter';
  if (isExpression(node) || node.type === 'identifier') return 'expression';
  return /(_type|^(scoped_)?type_identifier|^scoped_identifier)$/.test(node.type) ? 'type' : 'part';
}

function parsedFor({ nodes: [node], terms }: PatternMatch, { text, captures }: Replacement): Template | undefined {
  const role = roleOf(node);
  const parse = (code: string, as: Role): Template | undefined => templateOf(code, node.language, [as], terms[0]?.kind);
  if (role !== 'expression') return parse(text, role) ?? (role === 'part' ? parse(text, 'expression') : undefined);
  const expression = parse(masked(text).endsWith(';') ? text.slice(0, -1) : text, role);
  const capture = captures.get(expression?.terms[0]?.variable?.name ?? '');
  const holdsStatements = capture !== undefined && (capture.run !== undefined || nodesOf(capture).some(isStatement));
  if (statementOf(node) && (!expression || holdsStatements)) return parse(text, 'statements');
  return expression ?? (node.parent?.type === 'argument_list' ? parse(text, 'part') : undefined);
}

/** Whether `f $X` might not be a call of `f` with that argument once it is filled in and put in its place. */
function commandsAreUnsafe(template: Template, node: EditableNode, captures: Captures): boolean {
  if (!allTerms(template.terms).some((term) => term.node && isCommandCall(term.node))) return false;
  if (template.role === 'expression' && !mayHoldCommand(node)) return true;
  return template.holes.some((hole) => {
    const place = hole.kind === 'variable' ? hole.term.node : undefined;
    const capture = hole.kind === 'variable' ? captures.get(hole.term.variable?.name ?? '') : undefined;
    if (!place || !capture) return false;
    if (!isStatement(place) && breaksBeforeOperator(String(codeOfRun(capture)))) return true;
    if (place.closest('argument_list')?.start !== place.start) return false;
    const [first] = nodesOf(capture);
    const isEnclosed = first !== undefined && !capture.run && needsEnclosing(formOf(first), place);
    return isEnclosed || !canStartCommandArguments(currentText(codeOfRun(capture)));
  });
}

function styledFor(match: PatternMatch, replacement: Replacement): Template | undefined {
  const [node] = match.nodes;
  let template = parsedFor(match, replacement);
  const restyle = (respell: (template: Template) => string): void => {
    template &&= templateOf(respell(template), node.language, [template.role], match.terms[0]?.kind) ?? template;
  };
  if (template && node.language === 'groovy' && commandsAreUnsafe(template, node, replacement.captures))
    restyle(withoutCommands);
  const spansLines = node.line < node.tree.lines.lineAt(match.end);
  if (spansLines && !replacement.text.includes('\n') && /[{;]/.test(replacement.text)) restyle(spreadOverLines);
  return template;
}

function printerFor(match: PatternMatch, template: Template, { captures, isComputed }: Replacement): Printer {
  const [node] = match.nodes;
  const { end } = statementOf(node) === node.parent && node.parent ? node.parent : match;
  return new Printer(template, captures, {
    isGroovy: node.language === 'groovy',
    keepsSemicolons: /;\s*\}?$/.test(node.tree.source.slice(Math.max(match.start, end - 100), end)),
    fillsText: (written) => !isComputed && !match.pattern.includes(written),
  });
}

function removal({ nodes }: PatternMatch): Step[] {
  const statements = nodes.map((node) => statementOf(node) ?? node);
  if (statements.some((node) => roleOf(node) === 'expression' && node.parent?.type !== 'argument_list')) {
    throw new Obstacle('its value is used, so it cannot be removed');
  }
  return statements.map(removing);
}

/** Replaces the whole match by the whole template, where smaller edits are not possible. */
function replacingWhole(match: PatternMatch, printer: Printer): Step[] {
  const { terms, role } = printer.template;
  const nodes = role === 'statements' ? match.nodes.map((node) => statementOf(node) ?? node) : match.nodes;
  const [first = match.nodes[0], last = first] = [nodes[0], nodes.at(-1)];
  const extents = match.terms.flatMap((term) =>
    term.variable?.isRest ? extentOf(match.places.get(term) ?? { shapes: [] }) : [],
  );
  const range = {
    start: Math.min(first.start, extents[0]?.start ?? Infinity),
    end: Math.max(last.end, extents.at(-1)?.end ?? 0),
  };
  const written = terms.filter((term) => !printer.isEmpty(term));
  const span = rangeOf(written.flatMap((term) => term.range ?? []));
  if (!span || !written[0]) return removal(match);
  const printed = written.length === 1 ? printer.term(written[0], last) : undefined;
  const several = printed?.code ?? printer.range(span, followingText(last, range.end));
  if (role !== 'statements') return [replacing(first, range, several, printed?.form)];
  const code = printed || standsInList(first) ? several : inBraces(several);
  return [replacing(first, range, code === several ? keepingSemicolon(code, last) : code)];
}

function patched(match: PatternMatch, printer: Printer, newComments: readonly SyntaxNode[]): Step[] | undefined {
  const { terms, role } = printer.template;
  const [node] = match.nodes;
  const [old, next] = [match.terms[0], terms[0]];
  const span = rangeOf(terms.flatMap((term) => term.range ?? []));
  const isBetween = (comment: SyntaxNode): boolean => !terms.some(({ range }) => range && covers(range, comment));
  if (!old || !next || newComments.some((comment) => span && covers(span, comment) && isBetween(comment)))
    return undefined;
  if ((role === 'statements') !== isStatement(node)) return undefined;
  const patcher = new Patcher(match, printer, newComments);
  if (standsInList(node) && node.parent)
    return patchList(patcher, match.terms, terms, bareList('statements', [], node.parent));
  return patcher.patchEach(match.terms, terms);
}

/** Groovy passes a named argument first, wherever it stands. */
function checkNamedArguments({ holes }: Template, captures: Captures): void {
  const variables = holes.flatMap((hole) => (hole.kind === 'variable' ? hole.term : []));
  const isNamed = (argument: SyntaxNode): boolean => {
    const { variable } = variables.find(({ node }) => node === argument) ?? {};
    const captured = captures.get(variable?.name ?? '')?.shapes;
    return captured ? captured.at(-1)?.kind === 'map_item' : argument.type === 'map_item';
  };
  for (const { variable, node } of variables) {
    if (variable?.isRest || node?.parent?.type !== 'argument_list') continue;
    if (isNamed(node) && node.previous && !isNamed(node.previous)) {
      throw new Obstacle(`$${variable?.name} is a named argument, which Groovy passes first wherever it stands`);
    }
  }
}

function stepsFor(match: PatternMatch, replacement: Replacement, template: Template): Step[] {
  const [node] = match.nodes;
  checkNamedArguments(template, replacement.captures);
  const printer = printerFor(match, template, replacement);
  const own = node.tree.source.slice(match.start, match.end);
  const newComments = template.comments.filter(({ text }) => !match.pattern.includes(text) && !own.includes(text));
  const steps = patched(match, printer, newComments) ?? replacingWhole(match, printer);
  const statement = statementOf(node);
  const expression = statement?.type === 'expression_statement' ? statement.namedChildren[0] : undefined;
  const whole = steps.find((step) => step.node === expression);
  if (statement && whole?.kind === 'replace' && whole.form && whole.end === expression?.end) {
    checkStatementExpression(whole.form, statement);
  }
  return [...steps, ...commentsAround(match, printer, newComments)];
}

/** Makes the edits of `plan`, or reports what stands in their way. Says whether they were made. */
export function attempt(match: PatternMatch, plan: () => Step[]): boolean {
  const [node] = match.nodes;
  try {
    const steps = plan();
    checkStillMatches(match, steps);
    checkNothingIsLost(match, steps);
    if (!steps.some((step) => step.node === node && step.end === node.end)) recordForm(node, node);
    applySteps(steps);
    return true;
  } catch (error) {
    if (!(error instanceof Obstacle)) throw error;
    node.report(withheldMessage(error.message));
    return false;
  }
}

function whyUnfit({ nodes: [node] }: PatternMatch, { text }: Replacement): string {
  const language = node.language === 'java' ? 'Java' : 'Groovy';
  if (templateOf(text, node.language, ['statements']) === undefined) return `the replacement is not ${language}`;
  return roleOf(node) === 'expression'
    ? 'its value is used, and the replacement is no expression'
    : 'the replacement does not fit here';
}

/** The edits that put a replacement in the place of a match. `otherwise` gives those for one that does not parse there. */
export function planRewrite(match: PatternMatch, replacement: Replacement, otherwise?: () => Step[]): Step[] {
  forgetOldTemplates();
  const { text } = replacement;
  if (text === '') return removal(match);
  if (masked(text).trim() === '') return commentInPlaceOf(match, text, replacement.captures);
  // Only a template that equals the pattern may have unnamed variables, and it changes nothing.
  if (!replacement.isComputed && occurrencesIn(text).some(({ name }) => name === undefined)) return [];
  const template = styledFor(match, replacement);
  if (template) return stepsFor(match, replacement, template);
  if (otherwise) return otherwise();
  throw new Obstacle(whyUnfit(match, replacement));
}

/** A template filled in, as new statements or members to go beside a match. */
export function codeBeside(match: PatternMatch, replacement: Replacement): Code | undefined {
  const [node] = match.nodes;
  const template = statementOf(node) && templateOf(replacement.text, node.language, ['statements']);
  return template && printerFor(match, template, replacement).range(template.range, '\n');
}
