import type { Range } from '../../source/lines.js';
import type { Node } from '../../api/node.js';
import { candidatesFor, isCandidate } from './candidates.js';
import type { Pattern } from '../parse/pattern.js';
import { bareList, Shape, shapeOf } from '../parse/shape.js';
import { standsInList, type Term } from '../parse/term.js';
import { type Capture, type Captures, Unifier } from './unify.js';

/** What a condition says of some code. It is in doubt when it depends on a type that is not known. */
export type Answer = boolean | { readonly doubt: string };

/** A place where a pattern fits. */
export interface Found extends Range {
  /** Several for a run of statements or members. */
  readonly nodes: readonly [Node, ...Node[]];
  /** The pattern's text, its terms, and where each has come to lie. All are empty if no pattern was involved. */
  readonly pattern: string;
  readonly terms: readonly Term[];
  readonly places: ReadonlyMap<Term, Capture>;
  readonly captures: Captures;
  /** Why it is not certain that the conditions hold. */
  readonly doubt?: string | undefined;
}

/** Decides on each way in which a pattern fits: it returns the match, which it may add to, or nothing. */
export type Condition = (found: Found) => Found | undefined;

export interface Quest {
  readonly pattern: Pattern;
  readonly condition?: Condition | undefined;
  /** Variables that have their code already. */
  readonly bound?: Captures | undefined;
}

/** The first way to fit that the condition is sure of, or else the first that it is in doubt about. */
function bestFit(
  { pattern, condition, bound }: Quest,
  terms: readonly Term[],
  unify: (unifier: Unifier, offer: (nodes: readonly Node[]) => boolean) => void,
): Found | undefined {
  const unifier = new Unifier(bound);
  let best: Found | undefined;
  unify(unifier, ([first, ...others]) => {
    if (!first) return false;
    // Backtracking goes on changing the unifier's maps after a fit in doubt.
    const places = condition ? new Map(unifier.places) : unifier.places;
    const captures = condition ? new Map(unifier.captures) : unifier.captures;
    const [start, end] = [first.start, (others.at(-1) ?? first).end];
    const fit: Found = { start, end, nodes: [first, ...others], pattern: pattern.text, terms, places, captures };
    const found = condition ? condition(fit) : fit;
    const isSure = found !== undefined && found.doubt === undefined;
    if (isSure || !best) best = found;
    return isSure;
  });
  return best;
}

function fitNode(quest: Quest, terms: readonly Term[], node: Node): Found | undefined {
  const [term] = terms;
  return term && bestFit(quest, terms, (unifier, offer) => unifier.one(term, shapeOf(node), () => offer([node])));
}

function fitRun(quest: Quest, terms: readonly Term[], list: Shape<Node>, from: number): Found | undefined {
  const nodesUpTo = (end: number): Node[] => list.parts.slice(from, end).flatMap(({ nodes }) => nodes);
  return bestFit(quest, terms, (unifier, offer) => unifier.items(terms, list, from, (end) => offer(nodesUpTo(end))));
}

function listIn(holder: Node): Shape<Node> {
  const items = holder.namedChildren.filter((item) => !item.is(['switch_label', 'formal_parameters']));
  return bareList('statements', items, holder);
}

/** A run may start with the statement that a label is attached to. */
function pastLabel(list: Shape<Node>, index: number): Shape<Node> | undefined {
  const item = list.parts[index];
  const statement = item?.kind === 'labeled_statement' ? item.parts.at(-1) : undefined;
  return statement && new Shape(list.kind, '', [], { parts: list.parts.with(index, statement) }, list.holder);
}

function holderOf(item: Node): Node | null {
  return item.parent?.type === 'labeled_statement' && standsInList(item) ? item.parent.parent : item.parent;
}

/** The runs of one list, which do not overlap. */
function runsIn(quest: Quest, terms: readonly Term[], holder: Node): Found[] {
  const list = listIn(holder);
  const runs: Found[] = [];
  for (let from = 0; from < list.parts.length;) {
    const unlabelled = pastLabel(list, from);
    const found = fitRun(quest, terms, list, from) ?? (unlabelled && fitRun(quest, terms, unlabelled, from));
    if (found) runs.push(found);
    else if (terms[0]?.variable?.isRest) break;
    from += found?.nodes.length ?? 1;
  }
  return runs;
}

/** The nodes whose children may hold a run. */
function holdersFor(terms: readonly Term[], scope: Node): Node[] {
  const lead = terms.find(({ variable }) => !variable) ?? terms.find(({ variable }) => !variable?.isRest);
  const holders = (lead ? candidatesFor(lead, scope) : []).filter(standsInList).flatMap((node) => holderOf(node) ?? []);
  return [...new Set(holders)].filter((holder) => scope.contains(holder));
}

function searchReading(quest: Quest, terms: readonly Term[], scope: Node): Found[] {
  if (terms.length > 1) return holdersFor(terms, scope).flatMap((holder) => runsIn(quest, terms, holder));
  return terms.flatMap((term) => candidatesFor(term, scope)).flatMap((node) => fitNode(quest, terms, node) ?? []);
}

/** In source order with outer ones first, and one for each place. */
export function inOrder(founds: Found[]): Found[] {
  founds.sort((a, b) => a.start - b.start || b.end - a.end);
  return founds.filter(
    (found, index) => found.start !== founds[index - 1]?.start || found.end !== founds[index - 1]?.end,
  );
}

/** The order in which to rewrite, so that each match can take the edits within it along. */
export function innermostFirst(founds: readonly Found[]): Found[] {
  return founds.toSorted((a, b) => a.end - b.end || b.start - a.start);
}

/** The matches in `scope`, itself included. */
export function search(quest: Quest, scope: Node): Found[] {
  const readings = quest.pattern.readingsIn(scope.language);
  const { text } = scope;
  if (!quest.pattern.words.every((word) => text.includes(word))) return [];
  return inOrder(readings.flatMap(({ terms }) => searchReading(quest, terms, scope)));
}

/** The nodes in `scope` at which a match may start. */
export function startsIn(pattern: Pattern, scope: Node): Node[] {
  return pattern.readingsIn(scope.language).flatMap(({ terms }) => {
    const [first] = terms;
    if (!first?.variable || terms.length === 1) return first ? candidatesFor(first, scope) : [];
    const lists = holdersFor(terms, scope).map((holder) => listIn(holder).parts.flatMap(({ nodes }) => nodes));
    return lists.flatMap((items) => (first.variable?.isRest ? items.slice(0, 1) : items));
  });
}

function runAt(quest: Quest, terms: readonly Term[], node: Node, mayLieWithin: boolean): Found | undefined {
  const holder = standsInList(node) ? holderOf(node) : null;
  if (!holder) return undefined;
  const list = listIn(holder);
  const index = list.parts.findIndex(({ nodes }) => nodes[0]?.contains(node));
  const { condition = (fit) => fit } = quest;
  const reaching = { ...quest, condition: (fit: Found) => (fit.end >= node.end ? condition(fit) : undefined) };
  for (let from = index; from >= (mayLieWithin ? 0 : index); from--) {
    const found = fitRun(reaching, terms, pastLabel(list, from) ?? list, from);
    if (found) return found;
  }
  return undefined;
}

/** The match that is this very node, or a run that starts with it or, with `mayLieWithin`, has it anywhere. */
export function matchAt(quest: Quest, node: Node, mayLieWithin: boolean): Found | undefined {
  for (const { terms } of quest.pattern.readingsIn(node.language)) {
    const found =
      terms.length > 1
        ? runAt(quest, terms, node, mayLieWithin)
        : terms[0] && isCandidate(terms[0], node) && fitNode(quest, terms, node);
    if (found) return found;
  }
  return undefined;
}

/** The match under a further answer: none for a no, and in doubt if either is. */
export function given(found: Found, answer: Answer): Found | undefined {
  if (typeof answer === 'boolean') return answer ? found : undefined;
  return { ...found, doubt: found.doubt ?? answer.doubt };
}
