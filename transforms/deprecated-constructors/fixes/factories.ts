/** Constructors for which a static method of the same class gives an equal value: the boxes and `Locale`. */

import {
  isPrimary,
  linearization,
  membersOf,
  type MethodInfo,
  type Node,
  type Type,
  typeName,
  type Types,
} from 'jvmshift';
import { withParentheses } from 'jvmshift';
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
export function isObscured(qualifiedName: string, at: Node, types: Types<Node>): boolean {
  const [name] = qualifiedName.split('.');
  for (let around = types.enclosingClassOf(at); around; around = around.outer) {
    if (linearization(around).some(({ info }) => info?.fields.some((field) => field.name === name))) return true;
  }
  return types.localsAt(at).some((local) => local.name === name);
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
  const call = argument.type === 'method_invocation' ? types.targetOf(argument) : undefined;
  const isInferred = call?.kind === 'resolved' && call.target.typeParameters.length > 0;
  if (isNamed(type, 'java.lang.Double') && !isInferred) return () => argument.wrap(open, `${close}.floatValue()`);
  return 'Float.valueOf takes no double, and the argument is not plainly one';
}

function takesDouble(constructor: MethodInfo): boolean {
  return constructor.owner.simpleName === 'Float' && isNamed(constructor.parameters[0]?.type, 'double');
}

/** `Integer::valueOf` can also take two arguments, which could tip the choice between overloads of the receiving method. */
function isPassedToOverloads(reference: Node, types: Types<Node>): boolean {
  const list = withParentheses(reference).parent;
  if (list?.type !== 'argument_list' || !list.parent) return false;
  const receiving = types.targetOf(list.parent);
  if (receiving.kind !== 'resolved') return true;
  const { owner, kind, name, parameters } = receiving.target;
  const siblings = kind === 'constructor' ? owner.constructors : membersOf(owner).methods;
  return siblings.filter((other) => other.name === name && other.parameters.length === parameters.length).length > 1;
}

function forReference({ site: { node }, target, types }: Call, factory: string): Replacement {
  if (node.language === 'groovy') return 'Groovy chooses the overload of a reference only when it runs';
  if (takesDouble(target)) return 'Float.valueOf takes no double';
  if (isPassedToOverloads(node, types)) return `with ::${factory} the call around it may become ambiguous`;
  return { sharesInstances: true, apply: () => node.children.at(-1)?.replaceWith(factory) };
}

export function byFactory(call: Call): Replacement {
  const { site, target, types } = call;
  const { node, written = '' } = site;
  const factory = FACTORIES.get(target.owner.name);
  if (!factory) return undefined;
  if (!target.owner.methods.some(({ name }) => name === factory)) {
    return `Java ${types.release} has no ${target.owner.simpleName}.${factory}`;
  }
  if (isObscured(written, node, types)) return `a variable hides the name ${written} here`;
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
