import { contextOf } from '../../types/file-types.js';
import { whyNeedsInstance } from '../errors/groovy/static-calls.js';
import { isTypeChecked } from '../errors/groovy/type-checked.js';
import type { KeptUse } from './kept-uses.js';
import type { Fault } from './problems.js';
import type { Use } from './referents.js';
import type { FilePair } from './versions.js';

/** Dynamic Groovy compiles a call of an instance method without an instance, so the error check does not report it. */
export function staticCallFaultOf(pair: FilePair, { role, whole }: Use, kept: KeptUse | undefined): Fault | undefined {
  if (whole.language !== 'groovy' || role !== 'call' || whole.type !== 'method_invocation' || isTypeChecked(whole))
    return undefined;
  const message = whyNeedsInstance(contextOf(pair.after.types), whole);
  if (!message || (kept && whyNeedsInstance(contextOf(pair.before.types), kept.before.whole))) return undefined;
  return { node: whole, code: 'meaning', message };
}
