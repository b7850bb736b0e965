import { possibleCalls } from '../../analysis/references/calls.js';
import { mentionsOf } from '../../analysis/references/targets.js';
import { parseMethodPattern } from '../../types/method-pattern.js';
import type { EditableNode } from '../editable-node.js';
import { everyNode } from '../match/candidates.js';
import { hasType } from '../match/constraints.js';
import { isOfMethod } from '../match/method-calls.js';
import { type Answer, type Condition, matchAt, type PatternMatch, startsIn, withAnswer } from '../match/search.js';
import { nodesOf } from '../match/unify.js';
import type { Pattern } from '../parse/pattern.js';
import type { Spellings } from '../parse/variables.js';

/** A node that is being tested. The subject is the one that the rule will report or replace. */
export interface Site {
  readonly node: EditableNode;
  readonly isSubject: boolean;
}

/** One condition of a rule. */
export interface Matcher {
  /** Calls `next` for each way in which the condition holds, and stops at the first certain match. */
  test(site: Site, match: PatternMatch, next: Condition): PatternMatch | undefined;
  /** Lists the only nodes of a scope for which it can hold. Undefined if there is no quick way to find them. */
  readonly candidates?: ((scope: EditableNode) => EditableNode[]) | undefined;
  /** A file for which it holds has all the words of one of these. */
  readonly mentions?: readonly (readonly string[])[];
  /** The variables that are bound whenever it holds. This needs the parser. */
  variables?(): Spellings;
}

const MOST_ALTERNATIVES = 64;

/** The first attempt that gives a certain match, or else the first that gives an uncertain one. */
function firstCertain<Item>(
  items: Iterable<Item>,
  attempt: (item: Item) => PatternMatch | undefined,
): PatternMatch | undefined {
  let doubtful: PatternMatch | undefined;
  for (const item of items) {
    const match = attempt(item);
    if (match && match.doubt === undefined) return match;
    doubtful ??= match;
  }
  return doubtful;
}

function ofPredicate(ask: (node: EditableNode) => Answer): Matcher {
  return {
    test({ node }, match, next) {
      const kept = withAnswer(match, ask(node));
      return kept && next(kept);
    },
  };
}

export function ofPattern(pattern: Pattern): Matcher {
  return {
    test({ node, isSubject }, match, next) {
      const isFirst = isSubject && match.terms.length === 0;
      const condition: Condition = (fit) =>
        next(isFirst ? { ...fit, doubt: match.doubt } : { ...match, captures: fit.captures });
      return matchAt({ pattern, condition, bound: match.captures }, node, !isSubject);
    },
    candidates: (scope) => startsIn(pattern, scope),
    mentions: [pattern.words],
    variables: () => pattern.variables,
  };
}

export function ofKinds(types: readonly string[]): Matcher {
  return { ...ofPredicate((node) => node.is(types)), candidates: (scope) => [scope, ...scope.descendants(types)] };
}

export function ofText(expression: RegExp): Matcher {
  return ofPredicate(({ text }) => expression.test(text));
}

export function ofType(typeNames: string): Matcher {
  return ofPredicate((node) => hasType(node, typeNames));
}

export function ofMethod(text: string): Matcher {
  const method = parseMethodPattern(text);
  return {
    ...ofPredicate((node) => isOfMethod(node, text)),
    candidates: (scope) => possibleCalls(method, scope),
    mentions: mentionsOf(text)?.map((name) => [name]) ?? [[]],
  };
}

export function allOf(matchers: readonly Matcher[]): Matcher {
  const from = (index: number, site: Site, match: PatternMatch, next: Condition): PatternMatch | undefined => {
    const matcher = matchers[index];
    return matcher ? matcher.test(site, match, (fit) => from(index + 1, site, fit, next)) : next(match);
  };
  const combine = (
    known: readonly (readonly string[])[],
    { mentions = [[]] }: Matcher,
  ): readonly (readonly string[])[] =>
    known.length * mentions.length > MOST_ALTERNATIVES
      ? known
      : known.flatMap((words) => mentions.map((more) => [...words, ...more]));
  return {
    test: (site, match, next) => from(0, site, match, next),
    candidates: matchers.find(({ candidates }) => candidates)?.candidates,
    mentions: matchers.reduce(combine, [[]]),
    variables: () => new Map(matchers.flatMap((matcher) => [...(matcher.variables?.() ?? [])])),
  };
}

export function anyOf(matchers: readonly Matcher[]): Matcher {
  const sources = matchers.flatMap(({ candidates }) => candidates ?? []);
  return {
    test: (site, match, next) => firstCertain(matchers, (matcher) => matcher.test(site, match, next)),
    candidates: sources.length === matchers.length ? (scope) => sources.flatMap((source) => source(scope)) : undefined,
    mentions: matchers.flatMap(({ mentions = [[]] }) => mentions),
    variables() {
      const [first = [], ...others] = matchers.map((matcher) => matcher.variables?.() ?? new Map<string, string>());
      return new Map([...first].filter(([name, written]) => others.every((other) => other.get(name) === written)));
    },
  };
}

export function not(matcher: Matcher): Matcher {
  return {
    test({ node }, match, next) {
      const contrary = matcher.test({ node, isSubject: false }, { ...match, doubt: undefined }, (fit) => fit);
      const kept = withAnswer(match, contrary?.doubt === undefined ? !contrary : { doubt: contrary.doubt });
      return kept && next(kept);
    },
  };
}

function elsewhere(matcher: Matcher, nodesFor: (site: Site, match: PatternMatch) => Iterable<EditableNode>): Matcher {
  return {
    ...matcher,
    candidates: undefined,
    test: (site, match, next) =>
      firstCertain(nodesFor(site, match), (node) => matcher.test({ node, isSubject: false }, match, next)),
  };
}

export function inside(matcher: Matcher): Matcher {
  return elsewhere(matcher, ({ node }) => node.ancestors());
}

export function has(matcher: Matcher): Matcher {
  const below = matcher.candidates ?? everyNode;
  return elsewhere(matcher, ({ node, isSubject }, { nodes }) => {
    const scopes = isSubject ? nodes : [node];
    const within = scopes.flatMap((scope) => below(scope).filter((other) => scope.contains(other)));
    return within.filter((other) => scopes.length > 1 || other !== node).sort((a, b) => a.start - b.start);
  });
}

/** Holds if the matcher does for the code of a variable, or for each item of a `$$$`. */
export function captured(name: string, matcher: Matcher): Matcher {
  const from = (nodes: readonly EditableNode[], match: PatternMatch): PatternMatch | undefined =>
    nodes.reduce<PatternMatch | undefined>(
      (kept, node) => kept && matcher.test({ node, isSubject: false }, kept, (fit) => fit),
      match,
    );
  return {
    test(_, match, next) {
      const capture = match.captures.get(name);
      const nodes = capture ? nodesOf(capture) : [];
      const [only] = nodes;
      if (!capture?.run) return only && matcher.test({ node: only, isSubject: false }, match, next);
      const kept = from(nodes, match);
      return kept && next(kept);
    },
    variables: () => matcher.variables?.() ?? new Map(),
  };
}
