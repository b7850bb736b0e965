import type { LocalInfo } from '../../project/model/model.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis, Reference, ReferenceTarget } from '../contracts.js';
import { referencesToClass } from './classes.js';
import { referencesToField } from './fields.js';
import { referencesToLocal } from './locals.js';
import { methodTest } from './method-test.js';
import { referencesToMethods } from './methods.js';
import { mentionsOf, plainTargetOf } from './targets.js';

function find<N extends SyntaxNode>(file: Analysis<N>, target: ReferenceTarget | LocalInfo<N>): Reference<N>[] {
  if (typeof target !== 'string' && target.kind === 'local') return referencesToLocal(file, target);
  const plain = plainTargetOf(target);
  const { source, language, mayEscapeNames } = file.root.tree;
  if (!mayEscapeNames && mentionsOf(target, language)?.some((word) => source.includes(word)) === false) return [];
  if (plain.kind === 'class-name') return referencesToClass(file, plain.name);
  if (plain.kind === 'field-name') return referencesToField(file, plain);
  return referencesToMethods(file, methodTest(file, plain));
}

export function referencesTo<N extends SyntaxNode>(
  file: Analysis<N>,
  target: ReferenceTarget | LocalInfo<N>,
): Reference<N>[] {
  return find(file, target).sort((a, b) => a.start - b.start);
}
