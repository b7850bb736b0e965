/** `BigDecimal.divide` and `setScale` with a constant such as `ROUND_UP` have twins that take a `RoundingMode`. */

import { argumentsOf, erasedName, resolved, unparenthesized } from 'jvmshift';
import type { Call, Fix } from './call.js';

const BIG_DECIMAL = 'java.math.BigDecimal';
const PREFIX = 'ROUND_';

export function byRoundingMode({ kind, node, target, root, analysis }: Call): Fix {
  const last = target.parameters.at(-1);
  if (target.owner.name !== BIG_DECIMAL || !last || erasedName(last.type) !== 'int') return undefined;
  const argument = kind === 'call' ? argumentsOf(node).at(-1) : undefined;
  const constant = argument && resolved(analysis.types.variableOf(unparenthesized(argument)));
  const isMode = constant?.kind === 'field' && constant.owner.name === BIG_DECIMAL && constant.name.startsWith(PREFIX);
  if (!argument || !isMode) return `the rounding mode is not one of BigDecimal's constants`;
  if (analysis.effectsOf(argument).kind !== 'none') return 'the code before the rounding mode may have an effect';
  // BigDecimal's method for a RoundingMode calls the one for an int, which may be the caller.
  if (node.field('object')?.type === 'super') return 'it is called through super';
  return () => {
    argument.replaceWith(`${argument.importType('java.math.RoundingMode')}.${constant.name.slice(PREFIX.length)}`);
    root.removeImport(`static ${BIG_DECIMAL}.${constant.name}`);
    root.removeImport(BIG_DECIMAL);
  };
}
