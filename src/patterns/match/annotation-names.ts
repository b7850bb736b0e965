import type { Verdict } from '../../project/model/model.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { EditableNode } from '../editable-node.js';
import type { Shape } from '../parse/shape.js';
import type { Term } from '../parse/term.js';

/** A simple or qualified name without its layout; undefined if it has a variable. */
function spellingOf(name: Shape | Term): string | undefined {
  if ('variable' in name && name.variable) return undefined;
  if (name.kind === 'name') return name.value;
  const parts = name.parts.map(spellingOf);
  return parts.includes(undefined) ? undefined : parts.join('.');
}

/** Whether the pattern and the code name one annotation in two ways, as `@org.junit.Test` and `@Test` may. */
export function isOtherNameOf(term: Term, shape: Shape<EditableNode>): Verdict {
  const [wanted, written] = [spellingOf(term), spellingOf(shape)];
  const [node] = shape.nodes;
  if (!wanted || !written || !node || wanted === written || simpleNameOf(wanted) !== simpleNameOf(written)) return 'no';
  const [shorter, longer] = wanted.length < written.length ? [wanted, written] : [written, wanted];
  if (!longer.endsWith(`.${shorter}`)) return 'no';
  const { types } = node.document;
  const type = types.resolveTypeName(shorter, node);
  if (type?.kind !== 'class') return type && shorter === written ? 'unknown' : 'no';
  const other = types.resolveTypeName(longer, node);
  return type.name === (other?.kind === 'class' ? other.name : longer) ? 'yes' : 'no';
}
