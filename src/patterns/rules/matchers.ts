import type { Node } from '../../api/node.js';
import { everyNode } from '../match/candidates.js';
import { hasType } from '../match/constraints.js';
import { isOfMethod, namesOfMethod, possibleCalls } from '../match/method-calls.js';
import type { Pattern } from '../parse/pattern.js';
import { type Answer, type Condition, type Found, given, matchAt, startsIn } from '../match/search.js';
import { nodesOf } from '../match/unify.js';
import type { Spellings } from '../parse/variables.js';
import { parseMethodPattern } from '../../types/method-pattern.js';

/** A node that is being tested. The subject is the one that the rule will report or replace. */
export interface Site {
  readonly node: Node;
  readonly isSubject: boolean;
}

/** One condition of a rule. */
export interface Matcher {
  /** Calls `next` for each way in which it holds, until that gives a match that is sure. Nothing more is evaluated. */
  test(site: Site, found: Found, next: Condition): Found | undefined;
  /** The only nodes of a scope for which it can hold, if it knows of a quick way to them. */
  readonly candidates?: ((scope: Node) => Node[]) | undefined;
  /** A file for which it holds has all the words of one of these. */
  readonly mentions?: readonly (readonly string[])[];
  /** The variables that have code whenever it holds. This needs the parser. */
  variables?(): Spellings;
}

const MOST_ALTERNATIVES = 64;

/** The first attempt that gives a sure match, or else the first that gives one in doubt. */
function firstSure<Item>(items: Iterable<Item>, attempt: (item: Item) => Found | undefined): Found | undefined {
  let doubtful: Found | undefined;
  for (const item of items) {
    const found = attempt(item);
    if (found && found.doubt === undefined) return found;
    doubtful ??= found;
  }
  return doubtful;
}

function asking(ask: (node: Node) => Answer): Matcher {
  return {
    test({ node }, found, next) {
      const kept = given(found, ask(node));
      return kept && next(kept);
    },
  };
}

export function ofPattern(pattern: Pattern): Matcher {
  return {
    test({ node, isSubject }, found, next) {
      const isFirst = isSubject && found.terms.length === 0;
      const condition: Condition = (fit) =>
        next(isFirst ? { ...fit, doubt: found.doubt } : { ...found, captures: fit.captures });
      return matchAt({ pattern, condition, bound: found.captures }, node, !isSubject);
    },
    candidates: (scope) => startsIn(pattern, scope),
    mentions: [pattern.words],
    variables: () => pattern.variables,
  };
}

export function ofKinds(types: readonly string[]): Matcher {
  return { ...asking((node) => node.is(types)), candidates: (scope) => [scope, ...scope.descendants(types)] };
}

export function ofText(expression: RegExp): Matcher {
  return asking(({ text }) => expression.test(text));
}

export function ofType(typeNames: string): Matcher {
  return asking((node) => hasType(node, typeNames));
}

export function ofMethod(text: string): Matcher {
  const method = parseMethodPattern(text);
  return {
    ...asking((node) => isOfMethod(node, text)),
    candidates: (scope) => possibleCalls(method, scope),
    mentions: namesOfMethod(method)?.map((name) => [name]) ?? [[]],
  };
}

export function allOf(matchers: readonly Matcher[]): Matcher {
  const from = (index: number, site: Site, found: Found, next: Condition): Found | undefined => {
    const matcher = matchers[index];
    return matcher ? matcher.test(site, found, (fit) => from(index + 1, site, fit, next)) : next(found);
  };
  const combine = (
    known: readonly (readonly string[])[],
    { mentions = [[]] }: Matcher,
  ): readonly (readonly string[])[] =>
    known.length * mentions.length > MOST_ALTERNATIVES
      ? known
      : known.flatMap((words) => mentions.map((more) => [...words, ...more]));
  return {
    test: (site, found, next) => from(0, site, found, next),
    candidates: matchers.find(({ candidates }) => candidates)?.candidates,
    mentions: matchers.reduce(combine, [[]]),
    variables: () => new Map(matchers.flatMap((matcher) => [...(matcher.variables?.() ?? [])])),
  };
}

export function anyOf(matchers: readonly Matcher[]): Matcher {
  const sources = matchers.flatMap(({ candidates }) => candidates ?? []);
  return {
    test: (site, found, next) => firstSure(matchers, (matcher) => matcher.test(site, found, next)),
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
    test({ node }, found, next) {
      const contrary = matcher.test({ node, isSubject: false }, { ...found, doubt: undefined }, (fit) => fit);
      const kept = given(found, contrary?.doubt === undefined ? !contrary : { doubt: contrary.doubt });
      return kept && next(kept);
    },
  };
}

function elsewhere(matcher: Matcher, nodesFor: (site: Site, found: Found) => Iterable<Node>): Matcher {
  return {
    ...matcher,
    candidates: undefined,
    test: (site, found, next) =>
      firstSure(nodesFor(site, found), (node) => matcher.test({ node, isSubject: false }, found, next)),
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
  const from = (nodes: readonly Node[], found: Found): Found | undefined =>
    nodes.reduce<Found | undefined>(
      (kept, node) => kept && matcher.test({ node, isSubject: false }, kept, (fit) => fit),
      found,
    );
  return {
    test(_, found, next) {
      const capture = found.captures.get(name);
      const nodes = capture ? nodesOf(capture) : [];
      const [only] = nodes;
      if (!capture?.run) return only && matcher.test({ node: only, isSubject: false }, found, next);
      const kept = from(nodes, found);
      return kept && next(kept);
    },
    variables: () => matcher.variables?.() ?? new Map(),
  };
}
