import type { FlagSpecs } from '../../arguments.js';

export const WHERE_FLAG = {
  where: {
    type: 'strings',
    placeholder: "'X: TYPE'",
    description: 'what $X matches must have this type or a subtype; may repeat',
  },
} as const satisfies FlagSpecs;
