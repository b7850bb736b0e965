import {
  argumentsOf,
  because,
  code,
  isUnderAnnotation,
  type Obstacle,
  operatorOf,
  quote,
  type Type,
  unsure,
} from 'jvmshift';
import type { Context } from '../context.js';
import { toNull } from '../optionals.js';
import { type Access, accessOf, whyInaccessible } from './access.js';
import { innerArguments, keepsArguments, whyArgumentsCannotMove, whyArgumentsDiffer } from './arguments.js';
import type { WrapperCall } from './wrapper.js';

function whyCallIsSpecial({ node, wrapper }: WrapperCall): Obstacle | undefined {
  if ([...node.tokens()].some((token) => token.isIgnored)) return because('a jvmshift-ignore comment shields it');
  if (node.child('super')) return because('through super, an override of the inner method would be passed by');
  if (node.field('type_arguments')) return because('it has explicit type arguments');
  if (!['.', '?.'].includes(operatorOf(node) ?? '') || (node.field('object') && !node.child(['.', '?.']))) {
    return because('it is a spread call or part of a command chain');
  }
  const isStatic = node.language === 'java' || isUnderAnnotation(node, ['CompileStatic', 'TypeChecked']);
  return wrapper.isDynamic && isStatic ? unsure('the wrapper leaves out types that this code needs') : undefined;
}

function isRaw(type: Type): boolean {
  return type.kind === 'class' && type.arguments.length === 0 && !!type.info?.typeParameters.length;
}

/** JLS 4.8, 15.12.2.6: a call on or with a raw type gives a raw Optional, whose value is an Object. */
function whyResultIsErased({ types, analysis }: Context, { node }: WrapperCall): Obstacle | undefined {
  const object = node.field('object');
  const isValue = object && (object.type !== 'identifier' || analysis.variableAt(object));
  const operands = node.language === 'java' ? [...(isValue ? [object] : []), ...argumentsOf(node)] : [];
  const raw = operands.find((operand) => isRaw(types.typeOf(operand)));
  return raw && because(`${quote(raw)} has a raw type, which would erase the type of the Optional`);
}

/** How to inline a call, or why not. */
export function inliningOf(context: Context, call: WrapperCall): Access | Obstacle {
  const access = whyCallIsSpecial(call) ?? accessOf(context, call);
  if ('reason' in access) return access;
  return (
    whyInaccessible(context, call, access) ??
    whyResultIsErased(context, call) ??
    whyArgumentsCannotMove(call) ??
    whyArgumentsDiffer(context, call, access.site) ??
    access
  );
}

export function inline({ root }: Context, call: WrapperCall, { through }: Access): void {
  const { node, wrapper } = call;
  const [object, name, list] = [node.field('object'), node.field('name') ?? node, node.field('arguments')];
  const navigation = operatorOf(node) ?? '.';
  node.change(`this call of ${wrapper.name} is inlined`, () => {
    const className = through.kind === 'class' ? node.importType(through.name) : undefined;
    if (className && object) object.replaceWith(className);
    if (className) root.removeImport(wrapper.owner);
    const qualifier = through.kind === 'field' ? through.name : !object && className;
    const callee = `${qualifier ? qualifier + navigation : ''}${wrapper.inner.name}`;
    const ending = toNull(wrapper.flavour, navigation);
    if (keepsArguments(call) && (!list || list.child('('))) {
      name.replaceWith(callee);
      node.wrap('', String(ending));
    } else {
      const inner = keepsArguments(call) ? code`${argumentsOf(node)}` : innerArguments(call);
      name.replaceThrough(node, code`${callee}(${inner})${ending}`);
    }
  });
}
