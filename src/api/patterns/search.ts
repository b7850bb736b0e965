import type { Range } from '../../source/lines.js';
import type { Node } from '../node.js';
import { candidatesFor, isCandidate } from './candidates.js';
import type { Pattern } from './pattern.js';
import { bareList, Shape, shapeOf } from './shape.js';
import { standsInList, type Term } from './term.js';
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

function searchReading(quest: Quest, terms: readonly Term[], scope: Node): Found[] {
  const lead = terms.find(({ variable }) => !variable) ?? terms.find(({ variable }) => !variable?.isRest);
  const candidates = lead ? candidatesFor(lead, scope) : [];
  if (terms.length === 1) return candidates.flatMap((node) => fitNode(quest, terms, node) ?? []);
  const holders = new Set(candidates.flatMap((node) => holderOf(node) ?? []));
  return [...holders].filter((holder) => scope.contains(holder)).flatMap((holder) => runsIn(quest, terms, holder));
}

/** In source order with outer ones first, and one for each place. */
export function inOrder(founds: Found[]): Found[] {
  founds.sort((a, b) => a.start - b.start || b.end - a.end);
  return founds.filter(
    (found, index) => found.start !== founds[index - 1]?.start || found.end !== founds[index - 1]?.end,
  );
}

/** The matches in `scope`, itself included. */
export function search(quest: Quest, scope: Node): Found[] {
  const readings = quest.pattern.readingsIn(scope.language);
  const { text } = scope;
  if (!quest.pattern.words.every((word) => text.includes(word))) return [];
  return inOrder(readings.flatMap(({ terms }) => searchReading(quest, terms, scope)));
}

/** The match that is this very node, or the run that starts with it. */
export function matchAt(quest: Quest, node: Node): Found | undefined {
  for (const { terms } of quest.pattern.readingsIn(node.language)) {
    const [term] = terms;
    const holder = terms.length > 1 ? holderOf(node) : null;
    const found = holder
      ? standsInList(node) && runsIn(quest, terms, holder).find(({ nodes }) => nodes[0] === node)
      : term && isCandidate(term, node) && fitNode(quest, terms, node);
    if (found) return found;
  }
  return undefined;
}

/** The match under a further answer: none for a no, and in doubt if either is. */
export function given(found: Found, answer: Answer): Found | undefined {
  if (typeof answer === 'boolean') return answer ? found : undefined;
  return { ...found, doubt: found.doubt ?? answer.doubt };
}
