import { fillImporting } from '../../api/match-imports.js';
import { Match } from '../../api/match.js';
import type { Root } from '../../api/structure/root.js';
import { withheldMessage } from '../../edit/withheld.js';
import {
  briefly,
  checkTemplate,
  codeOfRun,
  type EditableNode,
  innermostFirst,
  inOrder,
  type PatternMatch,
  spellingsOf,
  tidied,
  VARIABLE,
  variableOf,
} from '../../patterns/index.js';
import { Obstacle } from '../../patterns/rewrite/fitting.js';
import { type Computation, ComputedVariables } from '../../patterns/rules/computations.js';
import type { Matcher } from '../../patterns/rules/matchers.js';
import { UsageError } from '../../source/errors.js';

/** Of runs that share statements, the first is taken. */
function withoutOverlaps(matches: readonly PatternMatch[]): PatternMatch[] {
  const taken = new Set<EditableNode>();
  return matches.filter(
    ({ nodes }) => !nodes.some((node) => taken.has(node)) && nodes.every((node) => taken.add(node)),
  );
}

function foundIn(root: EditableNode, matcher: Matcher): PatternMatch[] {
  const matches = [...new Set(matcher.candidates?.(root))].flatMap((node) => {
    const { start, end } = node;
    const bare: PatternMatch = {
      start,
      end,
      nodes: [node],
      pattern: '',
      terms: [],
      places: new Map(),
      captures: new Map(),
    };
    return matcher.test({ node, isSubject: true }, bare, (found) => found) ?? [];
  });
  return withoutOverlaps(inOrder(matches));
}

/** What a rule does with a match. */
export interface Action {
  readonly message: string;
  readonly computations: ReadonlyMap<string, Computation>;
  readonly replacement: string | undefined;
  readonly imports: readonly string[];
  readonly removeImports: readonly string[];
}

function messageFor({ captures }: PatternMatch, message: string, computed?: ComputedVariables): string {
  return message.replace(new RegExp(VARIABLE, 'g'), (written) => {
    const { name = '' } = variableOf(written);
    const capture = captures.get(name);
    const text = capture ? String(codeOfRun(capture)) : computed?.textOf(name);
    return text === undefined ? written : briefly(text);
  });
}

/** Computed text differs from match to match, so text that is no code stops only this one. */
function checkComputed(template: string, match: PatternMatch): void {
  try {
    checkTemplate(tidied(template), '', spellingsOf(match));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new Obstacle(`the computed replacement is not valid code: ${briefly(template)}`);
  }
}

function act(root: Root, found: PatternMatch, action: Action): void {
  const { computations, replacement, imports, removeImports } = action;
  const computed = computations.size > 0 ? new ComputedVariables(found, computations) : undefined;
  const match = new Match(computed?.match ?? found);
  const message = messageFor(found, action.message, computed);
  if (replacement === undefined) return match.report(message);
  const template = computed?.filledIn(replacement) ?? replacement;
  if (computed) checkComputed(template, computed.match);
  match.node.change(message, () => {
    if (fillImporting(match, template, imports, message)) for (const name of removeImports) root.removeImport(name);
  });
}

export function applyRule(root: Root, matcher: Matcher, action: Action): void {
  for (const found of innermostFirst(foundIn(root.node, matcher))) {
    try {
      if (found.doubt === undefined) act(root, found, action);
      else new Match(found).report(`${messageFor(found, action.message)} (${found.doubt})`, { certain: false });
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      const isRewrite = action.replacement !== undefined;
      new Match(found).report(isRewrite ? withheldMessage(error.message) : messageFor(found, action.message));
    }
  }
}
