import { type Node, type Type, unparenthesized, withParentheses } from 'jvmshift';
import type { Context } from '../context.js';
import { classOf, isVisible, variableAt } from '../members.js';
import { because, firstObstacle, type Obstacle, quote } from '../obstacle.js';
import { DEFERRED, isSelector, within, withinExcept, WRITES } from '../trees.js';
import { whyClosureDiffers } from './closures.js';
import { whyExceptionsEscape } from './exceptions.js';

const LOOPS = ['while_statement', 'do_statement', 'for_statement', 'enhanced_for_statement'];
const JUMP_TARGETS: Readonly<Record<string, readonly string[]>> = {
  return_statement: [],
  yield_statement: [],
  break_statement: [...LOOPS, 'switch_expression'],
  continue_statement: LOOPS,
};

function isSwitchValue(node: Node): boolean {
  return node.type === 'switch_expression' && !node.parent?.is(['block', 'switch_block_statement_group']);
}

function leaves(jump: Node, body: Node): boolean {
  const label = jump.is(['break_statement', 'continue_statement']) ? jump.child('identifier')?.text : undefined;
  const isTarget = (node: Node): boolean => {
    if (label) return node.type === 'labeled_statement' && node.namedChildren[0]?.text === label;
    return node.is(JUMP_TARGETS[jump.type] ?? []) || (jump.type === 'yield_statement' && isSwitchValue(node));
  };
  for (let node = jump; node !== body && node.parent; node = node.parent) {
    if (node.parent.is(DEFERRED) || isTarget(node.parent)) return false;
  }
  return true;
}

function whyControlEscapes(body: Node): Obstacle | undefined {
  const jump = within(body, Object.keys(JUMP_TARGETS)).find((candidate) => leaves(candidate, body));
  return jump && because(`${quote(jump)} cannot leave a lambda`);
}

function writtenBy(write: Node): Node | undefined {
  const target = write.field('left') ?? write.namedChildren[0];
  return target && unparenthesized(target);
}

function whyFinalIsAssigned(context: Context, body: Node): Obstacle | undefined {
  return firstObstacle(withinExcept(body, WRITES, body.descendants('class_body')), (write) => {
    const target = writtenBy(write);
    const variable = target && variableAt(context, target);
    const isFinal = variable?.kind === 'field' && variable.modifiers.has('final');
    return target && isFinal ? because(`a lambda cannot assign the final field ${quote(target)}`) : undefined;
  });
}

/** JLS 15.27.2. A Groovy closure shares variables instead. */
function whyLocalsEscape(context: Context, body: Node, own: readonly Node[]): Obstacle | undefined {
  return firstObstacle(withinExcept(body, ['identifier'], own), (name) => {
    if (isSelector(name)) return undefined;
    const local = variableAt(context, name);
    if (local?.kind !== 'local' || body.contains(local.declaration) || own.includes(local.declaration))
      return undefined;
    const { parent } = withParentheses(name);
    if (parent?.is(WRITES) && writtenBy(parent) === name) return because(`a lambda cannot assign "${local.name}"`);
    if (context.types.isEffectivelyFinal(local)) return undefined;
    return because(`"${local.name}" is reassigned, so a lambda cannot use it`);
  });
}

/** Why `body` cannot become a lambda or closure that is called on the spot. Its parameter replaces the `own` nodes. */
export function whyNoLambda(context: Context, body: Node, own: readonly Node[]): Obstacle | undefined {
  return (
    whyControlEscapes(body) ??
    whyFinalIsAssigned(context, body) ??
    (body.language === 'java' ? whyLocalsEscape(context, body, own) : whyClosureDiffers(context, body, own)) ??
    whyExceptionsEscape(context, body)
  );
}

/** JLS 15.27.3: the types in a lambda's signature must be accessible, even where they are not written. */
export function whyNoParameter({ types }: Context, site: Node, type: Type): Obstacle | undefined {
  const [info, from] = [classOf(type), types.enclosingClassOf(site)];
  if (site.language !== 'java' || !info || !from || isVisible(info.modifiers, info, from)) return undefined;
  return because(`${info.name} is not accessible here, so a lambda cannot take or give it`);
}
