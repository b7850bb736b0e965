import type { Range } from '../../source/lines.js';
import type { EditableNode } from '../editable-node.js';
import type { Pattern } from '../parse/pattern.js';
import { bareList, Shape, shapeOf } from '../parse/shape.js';
import { standsInList, type Term } from '../parse/term.js';
import { candidatesFor, isCandidate } from './candidates.js';
import { type Capture, type Captures, Unifier } from './unify.js';

/** Whether a condition holds. `doubt` says why that is unknown, which is when it depends on an unknown type. */
export type Answer = boolean | { readonly doubt: string };

/** A match of a pattern, with the code that each variable has captured. */
export interface PatternMatch extends Range {
  /** Several for a run of statements or members. */
  readonly nodes: readonly [EditableNode, ...EditableNode[]];
  /** The pattern's text, its terms, and the code that each term matched. All are empty for a rule without a pattern. */
  readonly pattern: string;
  readonly terms: readonly Term[];
  readonly places: ReadonlyMap<Term, Capture>;
  readonly captures: Captures;
  /** Why it is not certain that the conditions hold. */
  readonly doubt?: string | undefined;
}

/**
 * Tests each way in which a pattern matches. It returns the match, perhaps with more captures, or undefined to reject
 * it.
 */
export type Condition = (match: PatternMatch) => PatternMatch | undefined;

export interface Query {
  readonly pattern: Pattern;
  readonly condition?: Condition | undefined;
  /** Variables that are already bound. */
  readonly bound?: Captures | undefined;
}

/** The first match that certainly meets the condition, or else the first that may. */
function bestMatch(
  { pattern, condition, bound }: Query,
  terms: readonly Term[],
  unify: (unifier: Unifier, offer: (nodes: readonly EditableNode[]) => boolean) => void,
): PatternMatch | undefined {
  const unifier = new Unifier(bound);
  let best: PatternMatch | undefined;
  unify(unifier, ([first, ...others]) => {
    if (!first) return false;
    // The maps are copied, as backtracking goes on changing them after an uncertain match.
    const { doubt } = unifier;
    const mayGoOn = condition !== undefined || doubt !== undefined;
    const places = mayGoOn ? new Map(unifier.places) : unifier.places;
    const captures = mayGoOn ? new Map(unifier.captures) : unifier.captures;
    const [start, end] = [first.start, (others.at(-1) ?? first).end];
    const nodes = [first, ...others] as const;
    const fit: PatternMatch = { start, end, nodes, pattern: pattern.text, terms, places, captures, doubt };
    const match = condition ? condition(fit) : fit;
    const isCertain = match !== undefined && match.doubt === undefined;
    if (isCertain || !best) best = match;
    return isCertain;
  });
  return best;
}

function matchNode(query: Query, terms: readonly Term[], node: EditableNode): PatternMatch | undefined {
  const [term] = terms;
  return term && bestMatch(query, terms, (unifier, offer) => unifier.one(term, shapeOf(node), () => offer([node])));
}

function matchRun(
  query: Query,
  terms: readonly Term[],
  list: Shape<EditableNode>,
  from: number,
): PatternMatch | undefined {
  const nodesUpTo = (end: number): EditableNode[] => list.parts.slice(from, end).flatMap(({ nodes }) => nodes);
  return bestMatch(query, terms, (unifier, offer) => unifier.items(terms, list, from, (end) => offer(nodesUpTo(end))));
}

function listIn(holder: EditableNode): Shape<EditableNode> {
  const items = holder.namedChildren.filter((item) => !item.is(['switch_label', 'formal_parameters']));
  return bareList('statements', items, holder);
}

/** A run may start with the statement that a label is attached to. */
function pastLabel(list: Shape<EditableNode>, index: number): Shape<EditableNode> | undefined {
  const item = list.parts[index];
  const statement = item?.kind === 'labeled_statement' ? item.parts.at(-1) : undefined;
  return statement && new Shape(list.kind, '', [], { parts: list.parts.with(index, statement) }, list.holder);
}

function holderOf(item: EditableNode): EditableNode | null {
  return item.parent?.type === 'labeled_statement' && standsInList(item) ? item.parent.parent : item.parent;
}

/** The matches of a pattern of several statements or members among the children of `holder`. They do not overlap. */
function runsIn(query: Query, terms: readonly Term[], holder: EditableNode): PatternMatch[] {
  const list = listIn(holder);
  const runs: PatternMatch[] = [];
  for (let from = 0; from < list.parts.length;) {
    const unlabelled = pastLabel(list, from);
    const match = matchRun(query, terms, list, from) ?? (unlabelled && matchRun(query, terms, unlabelled, from));
    if (match) runs.push(match);
    else if (terms[0]?.variable?.isRest) break;
    from += match?.nodes.length ?? 1;
  }
  return runs;
}

/** The nodes whose children may hold a run. */
function holdersFor(terms: readonly Term[], scope: EditableNode): EditableNode[] {
  const lead = terms.find(({ variable }) => !variable) ?? terms.find(({ variable }) => !variable?.isRest);
  const holders = (lead ? candidatesFor(lead, scope) : []).filter(standsInList).flatMap((node) => holderOf(node) ?? []);
  return [...new Set(holders)].filter((holder) => scope.contains(holder));
}

function searchTerms(query: Query, terms: readonly Term[], scope: EditableNode): PatternMatch[] {
  if (terms.length > 1) return holdersFor(terms, scope).flatMap((holder) => runsIn(query, terms, holder));
  return terms.flatMap((term) => candidatesFor(term, scope)).flatMap((node) => matchNode(query, terms, node) ?? []);
}

/** In source order with outer ones first, and one for each place. */
export function inOrder(matches: PatternMatch[]): PatternMatch[] {
  matches.sort((a, b) => a.start - b.start || b.end - a.end);
  return matches.filter(
    (match, index) => match.start !== matches[index - 1]?.start || match.end !== matches[index - 1]?.end,
  );
}

/** The order in which to rewrite, so that an outer replacement includes the edits of the matches inside it. */
export function innermostFirst(matches: readonly PatternMatch[]): PatternMatch[] {
  return matches.toSorted((a, b) => a.end - b.end || b.start - a.start);
}

/** The matches in `scope`, itself included. */
export function search(query: Query, scope: EditableNode): PatternMatch[] {
  const interpretations = query.pattern.interpretationsIn(scope.language);
  const { text } = scope;
  if (!scope.tree.mayEscapeNames && !query.pattern.words.every((word) => text.includes(word))) return [];
  return inOrder(interpretations.flatMap(({ terms }) => searchTerms(query, terms, scope)));
}

/** The nodes in `scope` at which a match may start. */
export function startsIn(pattern: Pattern, scope: EditableNode): EditableNode[] {
  return pattern.interpretationsIn(scope.language).flatMap(({ terms }) => {
    const [first] = terms;
    if (!first?.variable || terms.length === 1) return first ? candidatesFor(first, scope) : [];
    const lists = holdersFor(terms, scope).map((holder) => listIn(holder).parts.flatMap(({ nodes }) => nodes));
    return lists.flatMap((items) => (first.variable?.isRest ? items.slice(0, 1) : items));
  });
}

function runAt(
  query: Query,
  terms: readonly Term[],
  node: EditableNode,
  mayLieWithin: boolean,
): PatternMatch | undefined {
  const holder = standsInList(node) ? holderOf(node) : null;
  if (!holder) return undefined;
  const list = listIn(holder);
  const index = list.parts.findIndex(({ nodes }) => nodes[0]?.contains(node));
  const { condition = (fit) => fit } = query;
  const reaching = { ...query, condition: (fit: PatternMatch) => (fit.end >= node.end ? condition(fit) : undefined) };
  for (let from = index; from >= (mayLieWithin ? 0 : index); from--) {
    const match = matchRun(reaching, terms, pastLabel(list, from) ?? list, from);
    if (match) return match;
  }
  return undefined;
}

/** The match that is this very node, or a run that starts with it or, with `mayLieWithin`, has it anywhere. */
export function matchAt(query: Query, node: EditableNode, mayLieWithin: boolean): PatternMatch | undefined {
  for (const { terms } of query.pattern.interpretationsIn(node.language)) {
    const match =
      terms.length > 1
        ? runAt(query, terms, node, mayLieWithin)
        : terms[0] && isCandidate(terms[0], node) && matchNode(query, terms, node);
    if (match) return match;
  }
  return undefined;
}

/** Applies one more condition to a match: false rejects it, and a doubt makes it uncertain. */
export function withAnswer(match: PatternMatch, answer: Answer): PatternMatch | undefined {
  if (typeof answer === 'boolean') return answer ? match : undefined;
  return { ...match, doubt: match.doubt ?? answer.doubt };
}
