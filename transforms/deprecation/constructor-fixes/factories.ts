/** Constructors for which a static method of the same class gives an equal value: the boxes and `Locale`. */

import {
  type Analysis,
  callTaking,
  isPrimary,
  type MethodInfo,
  methodsNamed,
  type Node,
  resolved,
  type Type,
  typeName,
  type Types,
  withParentheses,
} from 'jvmshift';
import { BOX_NAMES } from '../messages.js';
import type { Call, Replacement } from './replacement.js';

const FACTORIES: ReadonlyMap<string, string> = new Map([
  ...BOX_NAMES.map((box) => [`java.lang.${box}`, 'valueOf'] as const),
  ['java.util.Locale', 'of'],
]);

export function hasFactory(className: string): boolean {
  return FACTORIES.has(className);
}

/** JLS 6.4.2: before a dot, a variable wins over a class or package of its name. */
export function isObscured(analysis: Analysis, qualifiedName: string, at: Node): boolean {
  return analysis.variableNamed(qualifiedName.split('.')[0] ?? '', at)?.kind === 'resolved';
}

/** Replaces `new Type` with `callee`. Comments between the two words stay. */
export function replaceCallee(creation: Node, callee: string): void {
  const [keyword, type] = [creation.child('new'), creation.field('type')];
  if (!keyword || !type) return;
  if (keyword.nextSibling === type) return keyword.replaceThrough(type, callee);
  keyword.replaceWith('');
  type.replaceWith(callee);
}

function isNamed(type: Type | undefined, ...names: string[]): boolean {
  return type !== undefined && names.includes(typeName(type));
}

/** There is no `Float.valueOf(double)`, so the argument is narrowed as the constructor narrows it. */
function narrowing(argument: Node, types: Types<Node>): (() => void) | string {
  const type = types.typeOf(argument);
  const [open, close] = isPrimary(argument) ? ['', ''] : ['(', ')'];
  if (isNamed(type, 'double')) return () => argument.wrap(`(float) ${open}`, close);
  const method = argument.type === 'method_invocation' ? resolved(types.targetOf(argument)) : undefined;
  const isInferred = method !== undefined && method.typeParameters.length > 0;
  if (isNamed(type, 'java.lang.Double') && !isInferred) return () => argument.wrap(open, `${close}.floatValue()`);
  return 'Float.valueOf takes no double, and the argument is not plainly one';
}

function takesDouble(constructor: MethodInfo): boolean {
  return constructor.owner.simpleName === 'Float' && isNamed(constructor.parameters[0]?.type, 'double');
}

/** `Integer::valueOf` can also take two arguments, which could tip the choice between overloads of the receiving method. */
function isPassedToOverloads(reference: Node, types: Types<Node>): boolean {
  const call = callTaking(withParentheses(reference));
  const receiving = call && resolved(types.targetOf(call));
  if (!receiving) return call !== null;
  const { owner, kind, name, parameters } = receiving;
  const overloads = kind === 'constructor' ? owner.constructors : methodsNamed(owner, name);
  return overloads.filter((other) => other.parameters.length === parameters.length).length > 1;
}

function forReference({ site: { node }, target, analysis: { types } }: Call, factory: string): Replacement {
  if (node.language === 'groovy') return 'Groovy chooses the overload of a reference only when it runs';
  if (takesDouble(target)) return 'Float.valueOf takes no double';
  if (isPassedToOverloads(node, types)) return `with ::${factory} the call around it may become ambiguous`;
  return { sharesInstances: true, apply: () => node.children.at(-1)?.replaceWith(factory) };
}

export function byFactory(call: Call): Replacement {
  const { site, target, analysis } = call;
  const { types } = analysis;
  const { node, written = '' } = site;
  const factory = FACTORIES.get(target.owner.name);
  if (!factory) return undefined;
  if (!target.owner.methods.some(({ name }) => name === factory)) {
    return `Java ${types.release} has no ${target.owner.simpleName}.${factory}`;
  }
  if (isObscured(analysis, written, node)) return `a variable hides the name ${written} here`;
  if (site.form === 'reference') return forReference(call, factory);
  const [argument] = site.arguments ?? [];
  const narrow = argument && takesDouble(target) ? narrowing(argument, types) : undefined;
  if (typeof narrow === 'string') return narrow;
  return {
    sharesInstances: true,
    apply() {
      narrow?.();
      replaceCallee(node, `${written}.${factory}`);
    },
  };
}
