import {
  because,
  firstObstacle,
  isSameType,
  isUnderAnnotation,
  kinds,
  type Node,
  type Obstacle,
  quote,
  resolved,
  type Type,
  typeName,
  unparenthesized,
  unsure,
} from 'jvmshift';
import type { Context } from '../context.js';
import type { NullUnwrap } from './forms.js';

/** The type that an expression has without a target type. */
export type StandaloneTypes = (expression: Node) => Type;

/** The expressions that a value may come from, through parentheses and conditionals. */
function leavesOf(value: Node): Node[] {
  const leaves: Node[] = [];
  const pending = [value];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const inner = unparenthesized(node);
    if (inner.type !== 'ternary_expression') leaves.push(inner);
    else pending.push(...inner.fields('alternative'), ...inner.fields('consequence'));
  }
  return leaves;
}

function hasDiamond(creation: Node): boolean {
  return creation.field('type')?.child('type_arguments')?.namedChildren.length === 0;
}

/** JLS 15.2: whether the type of an expression may depend on where it stands. */
function mayBePoly(context: Context, leaf: Node): boolean {
  if (leaf.type === 'object_creation_expression') return hasDiamond(leaf);
  if (leaf.type !== 'method_invocation') return leaf.type === 'switch_expression';
  return !leaf.field('type_arguments') && resolved(context.types.targetOf(leaf))?.typeParameters.length !== 0;
}

/** Types the values' poly expressions in a copy of the file, where each is a receiver and so has no target. */
export function standaloneTypes(context: Context, unwraps: readonly NullUnwrap[]): StandaloneTypes {
  const [open, close] = ['(', ').getClass()'];
  let found: Map<Node, Type> | undefined;

  function probe(): Map<Node, Type> {
    const { source } = context.file;
    const leaves = [...new Set(unwraps.flatMap(({ value }) => leavesOf(value)))].filter((leaf) =>
      mayBePoly(context, leaf),
    );
    const marks = leaves
      .flatMap((leaf) => [
        { leaf, offset: leaf.start, text: open },
        { leaf, offset: leaf.end, text: close },
      ])
      .sort((a, b) => a.offset - b.offset);
    const starts = new Map<Node, number>();
    let [copy, copied] = ['', 0];
    for (const { leaf, offset, text } of marks) {
      copy += source.slice(copied, offset);
      copied = offset;
      if (text === open) starts.set(leaf, copy.length);
      copy += text;
    }
    const root = context.api.j(copy + source.slice(copied)).node;
    const typeAt = (start: number): Type => (root.nodeAt({ start, end: start + 1 }).parent ?? root).staticType;
    return new Map([...starts].map(([leaf, start]) => [leaf, typeAt(start)]));
  }

  return (expression) => (found ??= probe()).get(expression) ?? context.types.typeOf(expression);
}

function whyTargetIsMissed(context: Context, unwrap: NullUnwrap, leaf: Node, alone: Type): Obstacle | undefined {
  const { types } = context;
  const steered = types.typeOf(leaf);
  const unknown = [alone, steered].find((type) => type.kind === 'unknown');
  if (unknown) return unsure(`the type of ${quote(leaf)} may depend on where it stands (${unknown.reason})`);
  const expected = types.expectedTypeOf(leaf);
  // JLS 5.2: the constants that a switch yields are narrowed to fit a Short, but an Integer is not.
  const isNarrowed = alone.kind === 'primitive' && expected && types.isAssignable(alone, expected) === 'no';
  if (isSameType(alone, steered) && !isNarrowed) return undefined;
  // As an argument, another type could choose another overload.
  const isArgument =
    unwrap.form.kind === 'ternary' && unwrap.node.closest(['argument_list', 'block'])?.is('argument_list');
  if (expected && !isArgument && types.isAssignable(alone, expected) === 'yes') return undefined;
  const instead =
    typeName(alone) === typeName(steered) ? 'its wildcard would be captured' : `it would be ${typeName(alone)}`;
  return because(`${quote(leaf)} takes its type from where it stands, and in map(…) ${instead}`);
}

function whyStaticGroovyDiffers({ types }: Context, leaf: Node): Obstacle | undefined {
  const expected = isUnderAnnotation(leaf, ['CompileStatic', 'TypeChecked']) ? types.expectedTypeOf(leaf) : undefined;
  if (!expected || !leaf.is(['array_literal', 'map_literal', 'object_creation_expression'])) return undefined;
  if (leaf.type === 'object_creation_expression' && !hasDiamond(leaf)) return undefined;
  return because(`${quote(leaf)} takes its type from where it stands, which the type checker cannot see through map`);
}

/** The result of `map(…).orElse(null)` is typed from the lambda alone: the target type does not reach into it. */
export function whyMappedTypeDiffers(
  context: Context,
  unwrap: NullUnwrap,
  standalone: StandaloneTypes,
): Obstacle | undefined {
  return firstObstacle(leavesOf(unwrap.value), (leaf) => {
    if (leaf.is([...kinds.LAMBDAS, 'method_reference']))
      return because(`${quote(leaf)} needs a target type, and map gives none`);
    if (leaf.language === 'groovy') return whyStaticGroovyDiffers(context, leaf);
    if (unwrap.reads.includes(leaf) || !mayBePoly(context, leaf)) return undefined;
    return whyTargetIsMissed(context, unwrap, leaf, standalone(leaf));
  });
}
