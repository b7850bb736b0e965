import type { MethodInfo, Verdict } from '../../project/model/model.js';
import { once } from '../../source/once.js';
import { memberNameOf } from '../../syntax/accesses.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { spellingsOf } from '../../syntax/properties.js';
import { any } from '../../types/algebra/verdict.js';
import { type MethodPattern, parseMethodPattern } from '../../types/method-pattern.js';
import type { Analysis, MethodSet } from '../contracts.js';
import { keyOf, possibleTargets } from '../symbols.js';
import type { MethodsByPattern } from './targets.js';

/** Tells the wanted methods from others in one file, whether they are given as a set or by a pattern. */
export interface MethodTest<N> extends Pick<MethodPattern, 'isConstructor' | 'exactName'> {
  includes(method: MethodInfo): Verdict;
  /** Whether a call, a method reference or a Groovy property access means one of them. */
  isTargetOf(use: N): Verdict;
  /** Whether a class that was not found is said to have one. */
  isOwner(className: string): boolean;
  /** The wanted methods, as far as a pattern names their class and their name in full. */
  declared(): MethodInfo[];
}

function declaredFor<N extends SyntaxNode>({ types }: Analysis<N>, patterns: readonly string[]): MethodInfo[] {
  return patterns.flatMap((text) => {
    const { owner, exactName } = parseMethodPattern(text, types);
    const named = types.classNamed(owner)?.methods.filter(({ name }) => name === exactName) ?? [];
    return named.filter((method) => types.matchesMethod(method, text) !== 'no');
  });
}

function testByPattern<N extends SyntaxNode>(file: Analysis<N>, text: string): MethodTest<N> {
  const { types } = file;
  const { isConstructor, exactName, matchesOwner } = parseMethodPattern(text, types);
  const matches = (method: MethodInfo | N): Verdict => types.matchesMethod(method, text);
  const declared = once(() => declaredFor(file, [text]));
  return { isConstructor, exactName, includes: matches, isTargetOf: matches, isOwner: matchesOwner, declared };
}

function testBySet<N extends SyntaxNode>(file: Analysis<N>, set: MethodSet): MethodTest<N> {
  const { types } = file;
  const keys = new Set(set.keys);
  const isConstructor = set.name === '<init>';
  const has = (method: MethodInfo): boolean => (isConstructor || method.name === set.name) && keys.has(keyOf(method));

  const matchesPattern = (use: N | MethodInfo): Verdict =>
    any(set.patterns, (pattern) => types.matchesMethod(use, pattern));
  const hasName = (use: N): boolean =>
    isConstructor || spellingsOf(set.name, use.language).includes(memberNameOf(use) || use.text);

  function isTargetOf(use: N): Verdict {
    // A call by another name may still mean the method through an import alias.
    if (!hasName(use) && matchesPattern(use) === 'no') return 'no';
    const resolution = types.targetOf(use);
    const targets = possibleTargets(resolution);
    const wanted = targets.filter(has);
    if (resolution.kind === 'resolved' && wanted.length > 0) return 'yes';
    if (resolution.kind === 'resolved' && resolution.target.owner.origin === 'source') return 'no';
    // Groovy's method pointer stands for all overloads.
    if (use.type === 'method_reference' && wanted.length > 0 && wanted.length === targets.length) return 'yes';
    const matches = matchesPattern(use);
    if (matches === 'no') return 'no';
    // A pattern also matches what the class inherits from a missing supertype, which is not in the set.
    return matches === 'yes' && (wanted.length > 0 || !set.isInProject) ? 'yes' : 'unknown';
  }

  return {
    isConstructor,
    exactName: isConstructor ? undefined : set.name,
    includes(method) {
      if (has(method)) return 'yes';
      // The keys have a library's method only if a class of the project inherits it.
      return set.isInProject || method.owner.origin === 'source' ? 'no' : matchesPattern(method);
    },
    isTargetOf,
    isOwner: (className) => set.patterns.some((pattern) => parseMethodPattern(pattern, types).matchesOwner(className)),
    declared: once(() => declaredFor(file, set.patterns)),
  };
}

export function methodTest<N extends SyntaxNode>(
  file: Analysis<N>,
  target: MethodSet | MethodsByPattern,
): MethodTest<N> {
  return target.kind === 'pattern' ? testByPattern(file, target.text) : testBySet(file, target);
}
