/** What has changed its meaning in some code that still compiles. */

import { append } from '../../source/groups.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { accessorFaultOf } from './accessor-calls.js';
import { keptUseOf } from './kept-uses.js';
import { compareMeanings } from './meaning.js';
import { overrideFaultOf } from './overrides.js';
import type { Fault } from './problems.js';
import { NAME_TYPES, useOf } from './referents.js';
import { renamedVariableFaultOf } from './renamed-variables.js';
import { staticCallFaultOf } from './static-calls.js';
import type { FilePair } from './versions.js';

export function checkMeanings(pair: FilePair, code: readonly SyntaxNode[]): { faults: Fault[]; unknown: SyntaxNode[] } {
  const unknown: SyntaxNode[] = [];
  const faults: Fault[] = [];
  const guesses = new Map<SyntaxNode, (Fault | undefined)[]>();
  for (const node of code.flatMap((member) => member.descendants(NAME_TYPES))) {
    const use = useOf(node);
    const kept = use && keptUseOf(pair, use);
    const ofNewName = use && !kept ? (renamedVariableFaultOf(pair, use) ?? accessorFaultOf(pair, use)) : undefined;
    const ofUse = ofNewName ?? (use && staticCallFaultOf(pair, use, kept));
    if (ofUse) faults.push(ofUse);
    if (!kept || ofUse) continue;
    const verdict = compareMeanings(pair, kept);
    const fault = verdict.kind === 'other' ? { node, code: 'meaning', message: verdict.message } : undefined;
    // Only calls count, as an unknown name may be no more than part of a package's.
    if (verdict.kind === 'unknown' && use.role === 'call') unknown.push(node);
    if (kept.isGuess) append(guesses, kept.before.name, fault);
    else if (fault) faults.push(fault);
  }
  // Of the places that may be the copy of a name, one at least has to mean what the name did.
  for (const [first, ...others] of guesses.values()) if (first && others.every(Boolean)) faults.push(first);
  return { faults, unknown };
}

export function overrideFaultsIn(pair: FilePair, code: readonly SyntaxNode[]): Fault[] {
  const methods = code.flatMap((member) => [member, ...member.descendants('method_declaration')]);
  return methods.flatMap((node) => (node.type === 'method_declaration' && overrideFaultOf(pair, node)) || []);
}
