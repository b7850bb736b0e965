import { unparenthesized } from '../../syntax/expressions.js';
import type { MethodInfo, Type, Verdict } from '../../project/model/model.js';
import { boxed, unboxed } from '../algebra/conversions.js';
import {
  erasure,
  isClass,
  isIdentical,
  isInterface,
  isObject,
  STRING,
  upperBounds,
} from '../../project/model/forms.js';
import { mayBeFunctional, singleAbstractMethod } from '../algebra/functional.js';
import { gapAbove, isFinalClass, supertypeNamed } from '../../project/model/hierarchy.js';
import { isSubtype } from '../algebra/subtyping.js';
import { all, verdict } from '../algebra/verdict.js';
import {
  type Argument,
  type Arity,
  type Callable,
  type Choice,
  isType,
  type Overloads,
  parameterAt,
  parametersAsMember,
  type Selection,
} from '../calls/callables.js';
import type { Context } from '../context.js';
import { typeOf } from '../expressions.js';
import { conclude } from '../java/overloads.js';
import { assignmentsTo } from '../scopes/assignments.js';
import { meaningOf } from '../scopes/names.js';
import { writtenType } from '../scopes/variables.js';
import { BIG_DECIMAL, BIG_INTEGER, CLOSURE, GSTRING } from './expressions.js';
import { extendedClassOf, extendsObject, isAddedTo } from './extensions.js';

/** An argument's class at run time: exactly this type or, without `isExact`, possibly a subtype. */
interface Value {
  readonly type: Type;
  readonly isExact: boolean;
}

interface Fit {
  readonly callable: Callable;
  readonly arity: Arity;
  readonly verdict: Verdict;
  readonly parameters: readonly Type[];
}

/** Groovy passes a number to a parameter of any later type in this list, and prefers the nearest. */
const NUMBERS = ['byte', 'short', 'int', 'long', BIG_INTEGER, 'float', 'double', BIG_DECIMAL];
/** What Groovy passes these two classes as. A GString is converted to a String. */
const SUPERTYPES: Readonly<Record<string, readonly string[]>> = {
  [GSTRING]: [
    GSTRING,
    STRING,
    'java.lang.CharSequence',
    'java.lang.Comparable',
    'java.io.Serializable',
    'groovy.lang.Writable',
  ],
  [CLOSURE]: [
    CLOSURE,
    'java.lang.Runnable',
    'java.util.concurrent.Callable',
    'java.lang.Cloneable',
    'java.io.Serializable',
  ],
};

function numberName(type: Type): string | undefined {
  const name = unboxed(type)?.name ?? (type.kind === 'class' ? type.name : '');
  return NUMBERS.includes(name) ? name : undefined;
}

function acceptsNumber(parameter: string, given: string): boolean {
  if (given === BIG_DECIMAL && (parameter === 'double' || parameter === 'float')) return true;
  if (given === BIG_INTEGER && parameter === 'int') return true;
  return NUMBERS.indexOf(given) <= NUMBERS.indexOf(parameter);
}

function valueOf(context: Context, argument: Argument): Value {
  if (isType(argument)) return { type: argument, isExact: true };
  let node = unparenthesized(argument);
  // A cast in an argument list tells Groovy which type to dispatch on.
  if (node.type === 'cast_expression') return { type: typeOf(context, node), isExact: true };
  const type = boxed(context, typeOf(context, node));
  const meaning = node.type === 'identifier' ? meaningOf(context, node) : undefined;
  if (meaning?.kind === 'local' && meaning.declaration.parent?.type === 'variable_declarator') {
    const keepsValue =
      !writtenType(context, meaning.declaration) && assignmentsTo(context, meaning.declaration).length === 0;
    if (keepsValue) node = meaning.declaration.parent.field('value') ?? node;
  }
  const isCreated = node.type.endsWith('_literal') || node.type.endsWith('_creation_expression');
  const isFinal = type.kind === 'class' && !!type.info && isFinalClass(type.info);
  return { type, isExact: type.kind !== 'unknown' && (isCreated || isFinal) };
}

function coercesClosure(parameter: Type): Verdict {
  if (parameter.kind !== 'class' || !parameter.info) return mayBeFunctional(parameter) ? 'unknown' : 'no';
  return verdict(singleAbstractMethod(parameter.info) !== undefined);
}

/** Whether some subtype of `type` can also be a subtype of `parameter`. */
function leavesRoomFor(type: Type, parameter: Type): boolean {
  if (isSubtype(parameter, erasure(type)) !== 'no') return true;
  if (parameter.kind !== 'class' || (parameter.info && isFinalClass(parameter.info))) return false;
  const isOpen = (each: Type): boolean => each.kind === 'class' && (!each.info || isInterface(each.info));
  return type.kind !== 'array' && (isOpen(parameter) || upperBounds(type).every(isOpen));
}

function accepts(context: Context, parameter: Type, { type, isExact }: Value): Verdict {
  if (isObject(parameter)) return 'yes';
  if (type.kind === 'null') return verdict(parameter.kind !== 'primitive');
  if (type.kind === 'unknown' || parameter.kind === 'unknown') return 'unknown';
  const known = type.kind === 'class' ? SUPERTYPES[type.name] : undefined;
  if (known?.some((name) => isClass(parameter, name))) return 'yes';
  if (known) return isClass(type, CLOSURE) ? coercesClosure(parameter) : 'no';
  const [wanted, given] = [numberName(parameter), numberName(type)];
  if (wanted && given) return verdict(acceptsNumber(wanted, given));
  const reference = boxed(context, parameter);
  const fits = isSubtype(boxed(context, type), reference);
  if (type.kind === 'primitive' && fits === 'yes' && !unboxed(parameter)) return 'unknown';
  if (fits !== 'no' || isExact) return fits;
  return leavesRoomFor(type, reference) ? 'unknown' : 'no';
}

function fitsOf(context: Context, callable: Callable, values: readonly Value[]): Fit[] {
  // Dispatch sees erased types. Any array at the end of the parameters takes a variable number of arguments.
  const declared = callable.method.parameters.map(({ type }) => erasure(type));
  const arities: Arity[] = declared.length === values.length ? ['fixed'] : [];
  if (declared.at(-1)?.kind === 'array' && values.length >= declared.length - 1) arities.push('variable');
  return arities.flatMap((arity) => {
    const parameters = values.map((_, index) => parameterAt(declared, index, arity === 'variable'));
    const fits = all(values, (value, index) => accepts(context, parameters[index] ?? value.type, value));
    return fits === 'no' ? [] : [{ callable, arity, verdict: fits, parameters }];
  });
}

/** Groovy's table of distances between numbers is irregular around float; only this order is relied on. */
function isNearerNumber(first: string, second: string, given: string): boolean {
  const order = ['short', 'int', 'long', BIG_INTEGER, 'double'];
  return first === given || (second !== given && order.includes(first) && order.indexOf(first) < order.indexOf(second));
}

/** Whether Groovy's distance from the argument to parameter type `first` is certainly at most that to `second`. */
function isAsClose(context: Context, first: Type, second: Type, { type }: Value): boolean {
  if (isIdentical(first, second)) return true;
  // Groovy gives null to the most general parameter.
  if (type.kind === 'null') return isObject(first);
  const [one, other, given] = [numberName(first), numberName(second), numberName(type)];
  // Even Object may be nearer than a narrower number, or than an interface that a closure is coerced to.
  if (one && one !== given && (given === BIG_INTEGER || given === BIG_DECIMAL)) return false;
  if (isClass(type, CLOSURE) && !isObject(first) && !SUPERTYPES[CLOSURE]?.some((name) => isClass(first, name)))
    return false;
  if (isObject(second)) return true;
  if (one && other) return one !== other && !!given && isNearerNumber(one, other, given);
  if (one && one !== given) return false;
  if (first.kind === 'primitive' && !isClass(second, 'java.lang.Number')) return false;
  if (isClass(type, GSTRING) && (isClass(first, STRING) || isClass(second, STRING))) return false;
  if (isClass(type, CLOSURE) && isClass(first, CLOSURE)) return true;
  return isSubtype(boxed(context, first), boxed(context, second)) === 'yes';
}

function beats(context: Context, winner: Fit, loser: Fit, values: readonly Value[]): boolean {
  if (winner === loser || winner.verdict !== 'yes') return false;
  if (winner.arity !== loser.arity) return winner.arity === 'fixed';
  const isNoFurther = (first: Fit, second: Fit): boolean =>
    values.every((value, index) =>
      isAsClose(context, first.parameters[index] ?? value.type, second.parameters[index] ?? value.type, value),
    );
  return isNoFurther(winner, loser) && !isNoFurther(loser, winner);
}

/** What Groovy adds to every object gives way to what it adds to the class that the receiver turns out to have. */
function narrowerExtension(context: Context, { method }: Callable, site: Type | undefined): string | undefined {
  if (!site || !extendsObject(method)) return undefined;
  const isRival = (other: MethodInfo): boolean => {
    const extended = extendedClassOf(other);
    const hasSameCount = other.parameters.length === method.parameters.length;
    return !!extended && hasSameCount && !isAddedTo(other, site) && leavesRoomFor(site, extended);
  };
  const isExact = site.kind === 'array' || (site.kind === 'class' && !!site.info && isFinalClass(site.info));
  const isContested = !isExact && context.scope.extensionMethods(method.name).some(isRival);
  return isContested ? `which "${method.name}" of Groovy's is called depends on the class at run time` : undefined;
}

/** Groovy spreads a single list argument that no overload takes over the parameters of one that its elements fit. */
function spreadingDoubt(
  { callables }: Overloads,
  values: readonly Value[],
  possible: readonly Fit[],
): string | undefined {
  const [only] = values;
  const isCollection = !!only && values.length === 1 && !!supertypeNamed(only.type, 'java.util.Collection');
  const mayBeSpread = isCollection && callables.length > 1 && possible.every((fit) => fit.verdict !== 'yes');
  return mayBeSpread ? 'a list may be spread over the parameters' : undefined;
}

/** The arguments as inference may use them: those that Groovy converts say nothing about type arguments. */
function inferableTypes(context: Context, callable: Callable, values: readonly Value[], arity: Arity): Type[] {
  const parameters = parametersAsMember(callable);
  return values.map(({ type }, index) => {
    const parameter = erasure(parameterAt(parameters, index, arity === 'variable'));
    const reference = boxed(context, type);
    return isSubtype(reference, parameter) === 'yes'
      ? reference
      : { kind: 'unknown', reason: gapAbove(type)?.reason ?? 'Groovy converts the argument' };
  });
}

/** Groovy chooses an overload by the classes that the arguments have at run time. */
export function dispatch(context: Context, overloads: Overloads, args: readonly Argument[]): Selection {
  const values = overloads.callables.length > 0 ? args.map((argument) => valueOf(context, argument)) : [];
  const fits = overloads.callables.flatMap((callable) => fitsOf(context, callable, values));
  const possible = fits.filter((fit) => !fits.some((other) => beats(context, other, fit, values)));
  const choices = [...new Set(possible.map(({ callable }) => callable))].map((callable): Choice => {
    const forms = possible.filter((fit) => fit.callable === callable);
    const arity = forms.length > 1 ? 'either' : (forms[0]?.arity ?? 'fixed');
    return { kind: 'resolved', callable, arity, arguments: args, wasUnchecked: false, site: overloads.site };
  });
  const doubt =
    overloads.doubt ??
    spreadingDoubt(overloads, values, possible) ??
    possible.map((fit) => narrowerExtension(context, fit.callable, overloads.site)).find(Boolean);
  const selection = conclude(context, { ...overloads, ...(doubt && { doubt }) }, args, choices);
  if (selection.kind === 'unknown') return selection;
  return { ...selection, arguments: inferableTypes(context, selection.callable, values, selection.arity) };
}
