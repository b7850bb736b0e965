import { argumentsOf, type FieldInfo, type MethodInfo, type Node, unparenthesized } from 'jvmshift';
import type { Context } from '../context.js';
import { bodyOf, calledMethod, classNameOf, classOf, isOverridable, variableAt } from '../members.js';
import { because, type Obstacle, quote, unsure } from '../obstacle.js';
import { DEFERRED, memberName, navigationOf, nestedIn, within, withinExcept, WRITES } from '../trees.js';
import type { NullUnwrap } from './forms.js';
import { outcomeOf } from './outcomes.js';

/** What evaluating one node of an expression involves, apart from its operands. */
interface Step {
  readonly operands: readonly Node[];
  /** It reads something that other code can assign. */
  readonly isMutable?: boolean;
  readonly obstacle?: Obstacle;
}

const VARIES = 'may give another value each time';
const ADVICE = 'keep it in a local variable, or pass --assume-pure';
const EFFECTS = [...WRITES, 'method_invocation', 'object_creation_expression'];
const CONSTANTS = /^(this|super|true|false|(?!array|map).*_literal)$/;
const OPERATORS = ['parenthesized_expression', 'binary_expression', 'unary_expression', 'ternary_expression'];
const VALUE_CLASSES = /^java\.lang\.(String|Integer|Long|Short|Byte|Character|Boolean|Double|Float|Enum)$/;
const OPTIONAL_CLASSES = /^(java\.util|com\.google\.common\.base)\.Optional$/;
const OPTIONAL_METHODS = /^(get|of|ofNullable|fromNullable|empty|absent|isPresent|isEmpty|orElse|orNull)$/;

function differs(node: Node, why: string): Step {
  return { operands: [], obstacle: because(`${quote(node)} ${why}; ${ADVICE}`) };
}

/** Methods of the JDK that run no foreign code, change nothing, and give equal results for equal operands. */
function isPureLibraryMethod({ owner, name, parameters }: MethodInfo): boolean {
  if (OPTIONAL_CLASSES.test(owner.name)) return OPTIONAL_METHODS.test(name);
  const takesValues = parameters.every(
    ({ type }) => type.kind === 'primitive' || classNameOf(type) === 'java.lang.String',
  );
  return VALUE_CLASSES.test(owner.name) && takesValues;
}

/** The receiver and the arguments; the class name before a static member is not evaluated. */
function operandsOf(context: Context, node: Node, member: FieldInfo | MethodInfo): Node[] {
  const object = node.field('object');
  const namesClass = member.modifiers.has('static') && object?.is(['identifier', 'field_access']);
  const isEvaluated = object && !(namesClass && !variableAt(context, object));
  return [...(isEvaluated ? [object] : []), ...argumentsOf(node)];
}

function fieldStep(node: Node, field: FieldInfo, operands: readonly Node[]): Step {
  if (field.modifiers.has('volatile')) return differs(node, 'reads a volatile field, which may change at any time');
  return { operands, isMutable: !field.modifiers.has('final') };
}

function mayBeOverridden({ types }: Context, node: Node, method: MethodInfo): boolean {
  // A Groovy property is as good as a field.
  if (!isOverridable(method) || (node.language === 'groovy' && node.type !== 'method_invocation' && method.generatedBy))
    return false;
  const object = node.field('object');
  return object?.type !== 'super' && !(object && classOf(types.typeOf(object))?.modifiers.has('final'));
}

function callStep(context: Context, node: Node, method: MethodInfo): Step {
  const operands = operandsOf(context, node, method);
  if (isPureLibraryMethod(method)) return { operands };
  const field = method.owner.fields.find(({ name }) => name === method.returnsField);
  const returned = field || method.parameters.length > 0 ? undefined : outcomeOf(bodyOf(context, method) ?? null);
  const isGetter = field ?? (returned && returned.kind !== 'assignment');
  if (!isGetter || method.modifiers.has('synchronized')) return differs(node, VARIES);
  if (mayBeOverridden(context, node, method)) {
    return differs(node, 'can be overridden, and may then give another value each time');
  }
  return field ? fieldStep(node, field, operands) : { operands: [...operands, ...(returned ? [returned.value] : [])] };
}

function unresolvedStep(node: Node, reason: string): Step {
  return { operands: [], obstacle: unsure(`${quote(node)} ${VARIES} (${reason}); ${ADVICE}`) };
}

function nameStep(context: Context, node: Node): Step {
  if (node.type === 'field_access' && memberName(node) === 'this') return { operands: [] };
  const variable = context.types.variableOf(node);
  if (variable.kind === 'resolved' && variable.target.kind === 'local') {
    // Only a Groovy closure can assign a local behind the code's back.
    return {
      operands: [],
      isMutable: node.language === 'groovy' && !context.types.isEffectivelyFinal(variable.target),
    };
  }
  const getter = node.language === 'groovy' ? calledMethod(context, node) : undefined;
  if (getter) return callStep(context, node, getter);
  if (variable.kind === 'unknown') return unresolvedStep(node, variable.reason);
  const field = variable.target as FieldInfo;
  return fieldStep(node, field, operandsOf(context, node, field));
}

function stepOf(context: Context, node: Node): Step {
  if (node.type === 'string_literal' && node.child('string_interpolation')) return differs(node, 'runs code');
  if (CONSTANTS.test(node.type)) return { operands: [] };
  if (node.is(OPERATORS)) return { operands: node.namedChildren };
  if (node.type === 'cast_expression') return { operands: node.fields('value') };
  if (node.is(['identifier', 'field_access']) && !navigationOf(node).includes('*')) return nameStep(context, node);
  if (node.type === 'array_access' && context.types.typeOf(node.field('array') ?? node).kind === 'array') {
    return { operands: node.namedChildren, isMutable: true };
  }
  if (node.type !== 'method_invocation') return differs(node, VARIES);
  const call = context.types.targetOf(node);
  return call.kind === 'resolved' ? callStep(context, node, call.target) : unresolvedStep(node, call.reason);
}

/** Whether an expression can be evaluated twice to the same end, and whether other code could change its value. */
function purityOf(context: Context, expression: Node): { obstacle?: Obstacle; isMutable: boolean } {
  const [write] = within(expression, WRITES);
  if (write) return { obstacle: because(`${quote(write)} has an effect each time it is evaluated`), isMutable: true };

  const pending = new Set([expression]);
  let isMutable = false;
  for (const node of pending) {
    const step = stepOf(context, node);
    // What is wrong in the body of a getter is said of the call.
    const { obstacle } = step.obstacle && !expression.contains(node) ? differs(expression, VARIES) : step;
    if (obstacle) return context.assumePure ? { isMutable: true } : { obstacle, isMutable: true };
    isMutable ||= step.isMutable ?? false;
    for (const operand of step.operands) pending.add(operand);
  }
  return { isMutable };
}

function hasEffect(context: Context, node: Node): boolean {
  if (node.is(WRITES)) return true;
  if (context.assumePure) return false;
  const method = node.type === 'method_invocation' ? calledMethod(context, node) : undefined;
  return !method || !(isPureLibraryMethod(method) || method.returnsField !== undefined);
}

/** The rewrite reads the receiver once, at the start. The original may have read it after something changed it. */
function whyChangedMeanwhile(context: Context, { value, reads, check }: NullUnwrap): Obstacle | undefined {
  const lastRead = reads.at(-1) ?? value;
  const effect = withinExcept(value, EFFECTS, reads).find(
    (node) => node.end <= lastRead.start && hasEffect(context, node),
  );
  const name = quote(check.receiver);
  if (effect) return because(`${quote(effect)} runs before ${name} is read again, and may change it`);
  const isReadLater = !context.assumePure && reads.some(nestedIn(value, DEFERRED));
  return isReadLater ? because(`${name} is read in a nested function, and may have changed when that runs`) : undefined;
}

export function whyReceiverMayDiffer(context: Context, unwrap: NullUnwrap): Obstacle | undefined {
  const { obstacle, isMutable } = purityOf(context, unwrap.check.receiver);
  return obstacle ?? (isMutable ? whyChangedMeanwhile(context, unwrap) : undefined);
}

/** JLS 15.26.1: the operands of an assignment's left side come first, so they move ahead of the presence check. */
export function whyTargetMayInterfere(context: Context, target: Node): Obstacle | undefined {
  const effects = within(unparenthesized(target), EFFECTS);
  const effect = effects.find((node) => hasEffect(context, node));
  return effect && because(`${quote(effect)} would be evaluated before the Optional is looked at, not after`);
}
