import type { SyntaxNode } from '../../syntax/node.js';
import type { ClassType, MethodInfo, Type, TypeVariable } from '../../project/model/model.js';
import {
  bind,
  type Bindings,
  bindingsOf,
  erasure,
  isRaw,
  OBJECT,
  substitute,
  thisType,
} from '../../project/model/forms.js';
import { supertypeNamed } from '../../project/model/hierarchy.js';
import { isStatic } from '../algebra/members.js';

/** A method or constructor as a member of the type that it is called on. */
export interface Callable {
  readonly method: MethodInfo;
  readonly bindings: Bindings;
  /** The type parameters that are left to inference. */
  readonly variables: readonly TypeVariable[];
  readonly parameters: readonly Type[];
  readonly returnType: Type;
  readonly exceptions: readonly Type[];
  /** Imported by `import static Owner.*`. */
  readonly isOnDemand?: boolean;
}

/** The candidates of a call. */
export interface Overloads {
  readonly callables: readonly Callable[];
  /** The type in which they were looked up, where that is certain. */
  readonly site?: Type;
  /** Why there may be further candidates, such as a missing superclass. */
  readonly gap?: string;
  /** Why even a candidate that fits exactly may not be the one. */
  readonly doubt?: string;
  /** How a message names the method when there are no candidates. */
  readonly name: string;
}

/** An expression, or for a method reference the type that the function will pass. */
export type Argument = SyntaxNode | Type;

/** `either` when an argument of unknown type may be the array or its one element. */
export type Arity = 'fixed' | 'variable' | 'either';

export interface Choice {
  readonly kind: 'resolved';
  readonly callable: Callable;
  readonly arity: Arity;
  readonly arguments: readonly Argument[];
  readonly wasUnchecked: boolean;
  readonly site: Type | undefined;
}

export interface NoChoice {
  readonly kind: 'unknown';
  readonly reason: string;
  readonly candidates: readonly Callable[];
  /** Whether the target is certainly one of the candidates. */
  readonly isClosed: boolean;
  readonly site: Type | undefined;
}

export type Selection = Choice | NoChoice;

/** The callables of which one is certainly the target; none where it may be any other. */
export function certainCallables(selection: Selection): readonly Callable[] {
  if (selection.kind === 'resolved') return [selection.callable];
  return selection.isClosed ? selection.candidates : [];
}

export function isType(argument: Argument): argument is Type {
  return 'kind' in argument;
}

export function noChoice(reason: string, site?: Type, candidates: readonly Callable[] = []): NoChoice {
  return { kind: 'unknown', reason, candidates, isClosed: false, site };
}

export function noOverloads(reason: string, site?: Type): Overloads {
  return { callables: [], gap: reason, name: '', ...(site && { site }) };
}

/**
 * The signature keeps its declared type variables; `bindings` and inferred types are substituted later, in one step.
 */
export function callableOn(site: Type, method: MethodInfo, typeArguments: readonly Type[] = []): Callable {
  const owner = isStatic(method) ? undefined : supertypeNamed(site, method.owner.name);
  const isErased = !!owner && isRaw(owner);
  const read = (type: Type): Type => (isErased ? erasure(type) : type);
  const isExplicit = typeArguments.length > 0 && typeArguments.length === method.typeParameters.length;
  const bindings = owner && !isErased ? bindingsOf(owner, method.owner) : new Map<TypeVariable, Type>();
  if (isExplicit)
    for (const [variable, type] of bind(method.typeParameters, typeArguments)) bindings.set(variable, type);
  return {
    method,
    bindings,
    variables: isErased || isExplicit ? [] : method.typeParameters,
    parameters: method.parameters.map(({ type }) => read(type)),
    returnType: read(method.returnType),
    exceptions: method.exceptions.map(read),
  };
}

export function hasDiamond(creation: SyntaxNode): boolean {
  return creation.field('type')?.child('type_arguments')?.namedChildren.length === 0;
}

/** JLS 15.9.3: with a diamond, a constructor is a generic method of its class's type parameters too. */
export function constructorOn(type: ClassType, method: MethodInfo, isDiamond: boolean): Callable {
  if (!isDiamond) return { ...callableOn(type, method), returnType: type };
  const { typeParameters } = method.owner;
  const generic = { ...type, arguments: thisType(method.owner).arguments };
  const callable = callableOn(generic, method);
  return { ...callable, variables: [...typeParameters, ...callable.variables], returnType: generic };
}

export function acceptsCount({ method }: Callable, count: number): boolean {
  return method.parameters.length === count || (method.isVarargs && count >= method.parameters.length - 1);
}

/** The type that the argument at `index` is passed as. */
export function parameterAt(parameters: readonly Type[], index: number, isVariable: boolean): Type {
  const last = parameters.at(-1) ?? OBJECT;
  if (!isVariable || index < parameters.length - 1) return parameters[index] ?? last;
  return last.kind === 'array' ? last.element : last;
}

/** With the type arguments of the receiver, but without inference. */
export function parametersAsMember(callable: Callable): Type[] {
  return callable.parameters.map((type) => substitute(type, callable.bindings));
}

/** A constructor's result is the created type as written, which has nothing left to substitute. */
export function returnTypeWith({ method, returnType, variables }: Callable, bindings: Bindings): Type {
  if (method.kind === 'method') return substitute(returnType, bindings);
  const inferred = variables.map((variable) => bindings.get(variable) ?? variable);
  return substitute(returnType, bind(variables, inferred));
}
