import { unparenthesized } from '../../syntax/expressions.js';
import { stringSegments } from '../../syntax/literals.js';
import type { EditableNode } from '../editable-node.js';
import { isExpression } from '../match/candidates.js';

/** A string that is built from text and values. There is one more text than there are values, and they alternate. */
export interface Concatenation {
  readonly texts: readonly string[];
  readonly values: readonly EditableNode[];
}

function ofValue(node: EditableNode): Concatenation {
  return { texts: ['', ''], values: [node] };
}

function joined(left: Concatenation, right: Concatenation): Concatenation {
  const seam = `${left.texts.at(-1)}${right.texts[0]}`;
  return {
    texts: [...left.texts.slice(0, -1), seam, ...right.texts.slice(1)],
    values: [...left.values, ...right.values],
  };
}

/** `${-> a}` is evaluated later, and `${a; b}` is no one expression, so neither is a value. */
function ofLiteral(node: EditableNode): Concatenation | undefined {
  if (node.type !== 'string_literal') return undefined;
  const interpolations = node.children.filter((child) => child.type === 'string_interpolation');
  const values = interpolations.flatMap(({ children, text }) => {
    const [only, ...others] = children.filter((child) => child.isNamed);
    return only && others.length === 0 && isExpression(only) && !/^\$\{\s*->/.test(text) ? only : [];
  });
  return values.length === interpolations.length ? { texts: stringSegments(node), values } : undefined;
}

/**
 * The parts of a string literal, of Groovy's interpolated string, or of a sum that holds one. Operands before the first
 * literal stay one value, since `1 + 2 + "a"` adds before it concatenates.
 */
export function concatenationOf(written: EditableNode): Concatenation | undefined {
  const node = unparenthesized(written);
  const [left, right] = [node.field('left'), node.field('right')];
  const isSum = node.type === 'binary_expression' && node.field('operator')?.type === '+';
  if (!isSum || !left || !right) return ofLiteral(node);
  const [head, tail] = [concatenationOf(left), concatenationOf(right)];
  if (head) return joined(head, tail ?? ofValue(right));
  // In Groovy the left operand decides what `+` means, and it may be a list.
  return tail && node.language === 'java' ? joined(ofValue(left), tail) : undefined;
}
