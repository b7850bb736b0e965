import { type Analysis, type Node, resolved, type Root } from 'jvmshift';
import { fix as fixConstructor } from '../../deprecation/constructor-fixes/fixer.js';
import { withAdvice } from '../../deprecation/messages.js';
import type { ApiOffence } from '../offences.js';
import type { Call, Fix } from './call.js';
import { byInlining } from './inline/inliner.js';
import { renameOf } from '../jdk-renames.js';
import { renaming, whyOverridesMatter } from './renaming.js';
import { byRoundingMode } from './rounding-modes.js';

type FixResult = ReturnType<typeof fixConstructor>;

const FIXABLE = ['call', 'method-reference', 'property', 'new'];

function byJdkRename(call: Call): Fix {
  const { target, analysis } = call;
  const rename = renameOf(target);
  if (!rename) return undefined;
  const { release } = analysis.types;
  if (Math.max(release, 8) < rename.since) return `Java ${release} has no ${target.owner.simpleName}.${rename.to}`;
  return whyOverridesMatter(call, [target.name, rename.to]) ?? renaming(call, rename.to);
}

function fixOne(offence: ApiOffence, root: Root, analysis: Analysis): FixResult {
  const { kind, node, symbol, site } = offence.use;
  const known = resolved(symbol);
  const target = known?.kind === 'method' || known?.kind === 'constructor' ? known : undefined;
  const call = target && !offence.doubt && FIXABLE.includes(kind) ? { kind, node, target, root, analysis } : undefined;
  const fix = call && (byInlining(call) ?? byRoundingMode(call) ?? byJdkRename(call));
  if (!fix && site) return fixConstructor({ ...offence, site, target }, root, analysis);
  if (typeof fix !== 'function') return { isFixed: false, obstacle: fix };
  offence.use.name.change(withAdvice(offence), fix);
  return { isFixed: true };
}

/** Rewrites what it can. It gives the offences that are left, each with the obstacle to its fix if it has a fix. */
export function fixAll(
  offences: readonly ApiOffence[],
  root: Root,
  analysis: Analysis,
): Map<ApiOffence, string | undefined> {
  const left = new Map<ApiOffence, string | undefined>();
  const rewritten: Node[] = [];
  const lengthOf = ({ use: { node } }: ApiOffence): number => node.end - node.start;
  analysis.project.keepingFiles(() => {
    for (const offence of offences.toSorted((first, second) => lengthOf(first) - lengthOf(second))) {
      const { node } = offence.use;
      // Code with a rewrite in it waits for the next round, which knows the types and effects of the new code.
      const waits = rewritten.some((inner) => node.contains(inner)) && node.toString() !== node.text;
      const result = waits ? undefined : fixOne(offence, root, analysis);
      if (result?.isFixed) rewritten.push(node);
      else left.set(offence, result?.obstacle);
    }
  });
  return left;
}
