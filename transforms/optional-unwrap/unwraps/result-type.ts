import {
  because,
  classNameOf,
  destinationOf,
  firstObstacle,
  type Node,
  type Obstacle,
  quote,
  resultsOf,
  type Type,
  typeName,
  unsure,
  withParentheses,
} from 'jvmshift';
import type { Context } from '../context.js';
import { isNull } from '../optionals.js';
import type { NullUnwrap } from './forms.js';

const BOXES = /^java\.lang\.(Integer|Long|Short|Byte|Character|Boolean|Double|Float)$/;

function mayBeUnboxed(type: Type): boolean {
  return type.kind === 'primitive' || type.kind === 'unknown' || BOXES.test(classNameOf(type) ?? '');
}

/** A cast on the null gives the whole expression its type, and may choose an overload. */
function whyCastMatters({ types }: Context, { absent, value, form }: NullUnwrap): Obstacle | undefined {
  if (!absent || isNull(absent) || (form.kind !== 'ternary' && absent.language === 'java')) return undefined;
  const [cast, given] = [absent, value].map((node) => typeName(types.typeOf(node)));
  return cast === given && cast !== 'unknown' ? undefined : because(`${quote(absent)} gives the result another type`);
}

/** The other operands of the conditional or switch to which the unwrap gives a value. */
function rivalsOf({ types }: Context, { node, form }: NullUnwrap): Node[] {
  const site = 'outcome' in form ? form.outcome.value : withParentheses(node);
  const { kind, node: choice } = destinationOf(site);
  if (kind !== 'alternative') return [];
  if (choice.type === 'ternary_expression') return choice.namedChildren.slice(1).filter((operand) => operand !== site);
  const hasTarget = types.expectedTypeOf(choice) && withParentheses(choice).parent?.type !== 'cast_expression';
  return hasTarget ? [] : resultsOf(choice).filter((result) => !isNull(result));
}

/** JLS 15.25, 15.28.1: a null operand keeps a choice among numbers from being unboxed and promoted. */
function whyPromoted(context: Context, unwrap: NullUnwrap): Obstacle | undefined {
  const rivals = unwrap.node.language === 'java' ? rivalsOf(context, unwrap) : [];
  const own = rivals.length > 0 ? context.types.typeOf(unwrap.value) : undefined;
  if (!own || !mayBeUnboxed(own)) return undefined;
  return firstObstacle(rivals, (rival) => {
    const type = context.types.typeOf(rival);
    const isSameBox = type.kind === 'class' && typeName(type) === typeName(own);
    if (rival === unwrap.value || rival === unwrap.node || isSameBox || !mayBeUnboxed(type)) return undefined;
    const reason = `beside ${quote(rival)}, the result may be unboxed or promoted once the null is gone`;
    return own.kind === 'unknown' || type.kind === 'unknown' ? unsure(reason) : because(reason);
  });
}

/** A Groovy method of a primitive type that ends without a result gives the type's default, where a null is an error. */
function whyPrimitiveDiffers({ types }: Context, { value, absent }: NullUnwrap): Obstacle | undefined {
  const expected = value.language === 'groovy' && !absent ? types.expectedTypeOf(value) : undefined;
  if (expected?.kind !== 'primitive' || expected.name === 'void') return undefined;
  return because(`without a value the result is the default ${expected.name}, not null`);
}

export function whyResultTypeDiffers(context: Context, unwrap: NullUnwrap): Obstacle | undefined {
  return whyCastMatters(context, unwrap) ?? whyPromoted(context, unwrap) ?? whyPrimitiveDiffers(context, unwrap);
}
