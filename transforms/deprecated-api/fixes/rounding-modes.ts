/** `BigDecimal.divide` and `setScale` with a constant such as `ROUND_UP` have twins that take a `RoundingMode`. */

import { argumentsOf, erasedName, resolved, unparenthesized } from 'jvmshift';
import type { Call, Fix } from './call.js';
import { whyOverridesMatter } from './renaming.js';

const BIG_DECIMAL = 'java.math.BigDecimal';
const PREFIX = 'ROUND_';

export function byRoundingMode(call: Call): Fix {
  const { kind, node, target, root, analysis } = call;
  const last = target.parameters.at(-1);
  if (target.owner.name !== BIG_DECIMAL || !last || erasedName(last.type) !== 'int') return undefined;
  const argument = kind === 'call' ? argumentsOf(node).at(-1) : undefined;
  const constant = argument && resolved(analysis.types.variableOf(unparenthesized(argument)));
  const isMode = constant?.kind === 'field' && constant.owner.name === BIG_DECIMAL && constant.name.startsWith(PREFIX);
  if (!argument || !isMode) return `the rounding mode is not one of BigDecimal's constants`;
  if (analysis.effectsOf(argument).kind !== 'none') return 'the code before the rounding mode may have an effect';
  const obstacle = whyOverridesMatter(call, [target.name]);
  if (obstacle) return obstacle;
  return () => {
    argument.replaceWith(`${argument.importType('java.math.RoundingMode')}.${constant.name.slice(PREFIX.length)}`);
    root.removeImport(`static ${BIG_DECIMAL}.${constant.name}`);
    root.removeImport(BIG_DECIMAL);
  };
}
