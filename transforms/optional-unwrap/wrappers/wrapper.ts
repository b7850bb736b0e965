import {
  annotationNamesOf,
  argumentsOf,
  because,
  classNameOf,
  inheritsFrom,
  isSameType,
  isVirtual,
  keyOf,
  kinds,
  type Language,
  linearization,
  type MethodInfo,
  type MethodSet,
  methodSetOf,
  methodsNamed,
  missingSupertypeOf,
  type Node,
  type Obstacle,
  operatorOf,
  parametersOf,
  resolved,
  resultsOf,
  signatureOf,
  simpleNameOf,
  type Type,
  typeName,
  unparenthesized,
  unsure,
} from 'jvmshift';
import type { Context } from '../context.js';
import { activeAnnotationOf, isInertAnnotation } from '../obstacles.js';
import { elementOf, type Flavour, flavourOf, unwrappedBy } from '../optionals.js';
import { soleStatement } from '../statements.js';
import { whyClassMustInitialize } from './initialization.js';

/** On what the wrapper calls the inner method. */
export type Route =
  | { readonly kind: 'this' }
  | { readonly kind: 'field'; readonly name: string; readonly owner: string }
  | { readonly kind: 'class'; readonly name: string };

/** An argument of the inner call. A parameter `isConverted` if the inner method declares another type for it. */
export type Argument =
  | { readonly kind: 'parameter'; readonly index: number; readonly isConverted: boolean }
  | { readonly kind: 'literal'; readonly text: Readonly<Record<Language, string>> };

/** A method that does nothing but unwrap another method's Optional to null, as plain data. */
export interface Wrapper {
  /** By `keyOf`. */
  readonly id: string;
  readonly methods: MethodSet;
  /** Absolute. */
  readonly path: string;
  readonly name: string;
  readonly owner: string;
  readonly arity: number | 'variable';
  readonly isPrivate: boolean;
  readonly isStatic: boolean;
  /** Groovy left out a type, so only dynamic code can call the inner method in the same way. */
  readonly isDynamic: boolean;
  /** Another static member has its name, so a static import of that name stays valid without it. */
  readonly hasNamesake: boolean;
  readonly inner: { readonly id: string; readonly name: string; readonly overloads: number };
  readonly route: Route;
  readonly arguments: readonly Argument[];
  readonly flavour: Flavour;
  readonly whyNotInlined: Obstacle | undefined;
  readonly whyNotDeleted: Obstacle | undefined;
}

/** A call whose target is a wrapper. */
export interface WrapperCall {
  readonly node: Node;
  readonly wrapper: Wrapper;
  readonly method: MethodInfo;
}

/** The `f(…)` of `return f(…).orElse(null);`, also by way of a local variable. */
function innerCallOf(declaration: Node): Node | undefined {
  const statements = declaration.field('body')?.namedChildren ?? [];
  const [result] = statements.length <= 2 ? resultsOf(declaration) : [];
  let optional = result && result.parent === soleStatement(statements.at(-1) ?? null) ? unwrappedBy(result) : undefined;
  if (optional && statements.length === 2) {
    const [declarator, ...others] = statements[0]?.fields('declarator') ?? [];
    const isUnwrapped = others.length === 0 && declarator?.field('name')?.text === optional.text;
    optional = (isUnwrapped && declarator.field('value')) || undefined;
  }
  const call = optional && unparenthesized(optional);
  return call?.type === 'method_invocation' && operatorOf(call) === '.' ? call : undefined;
}

/** Literals that mean the same in Java and Groovy. */
const PORTABLE_LITERAL = /^(true|false|null|\d{1,9}L?|"[ !#%-[\]-~]*")$/;

function argumentAt({ types }: Context, declaration: Node, method: MethodInfo, node: Node): Argument | undefined {
  const isGroovyString = node.language === 'groovy' && /^'[^']*'$/.test(node.text);
  const java = isGroovyString ? `"${node.text.slice(1, -1)}"` : node.text;
  if (PORTABLE_LITERAL.test(java)) return { kind: 'literal', text: { java, groovy: node.text } };
  const parameters = parametersOf(declaration);
  const index = parameters.findIndex(({ name }) => name === node.text);
  const [declared, taken] = [method.parameters[index]?.type, types.expectedTypeOf(node)];
  if (!declared) return undefined;
  const isConverted = !!parameters[index]?.typeNode && !(taken && isSameType(declared, taken));
  return { kind: 'parameter', index, isConverted };
}

function routeOf(context: Context, call: Node, method: MethodInfo, inner: MethodInfo): Route | undefined {
  const object = call.field('object');
  const variable = object?.is(['identifier', 'field_access']) ? context.analysis.variableAt(object) : undefined;
  if (inner.modifiers.has('static')) {
    const isEvaluated = object && (variable ?? !object.is(['identifier', 'field_access']));
    return isEvaluated ? undefined : { kind: 'class', name: inner.owner.name };
  }
  const isMember = (owner: string): boolean => inheritsFrom(method.owner, owner);
  if (!object || object.type === 'this') return isMember(inner.owner.name) ? { kind: 'this' } : undefined;
  const isOwnField = variable?.kind === 'field' && isMember(variable.owner.name);
  const isPlain = object.type === 'identifier' || object.field('object')?.type === 'this';
  return isOwnField && isPlain ? { kind: 'field', name: variable.name, owner: variable.owner.name } : undefined;
}

/** Whether `Class<T>` arguments settle all type arguments, so that no target type is needed. */
function needsNoTarget({ typeParameters, parameters }: MethodInfo): boolean {
  const names = (variable: Type, type: Type): boolean =>
    classNameOf(type) === 'java.lang.Class' && elementOf(type) === variable;
  return typeParameters.every((variable) => parameters.some(({ type }) => names(variable, type)));
}

/** Annotations of a class that put no code around its methods. */
const PLAIN_CLASS_ANNOTATIONS =
  /^(Component|Service|Singleton|Named|Entity|Table|Data|Value|Getter|Setter|Builder|\w+Constructor|ToString|EqualsAndHashCode|Canonical|Slf4j|Log\w*|SuppressWarnings|Generated|Immutable|ThreadSafe)$/;

/** An annotation of the class covers an inner method of the same object too, but not one of another class. */
function annotationAround(declaration: Node, method: MethodInfo, route: Route): string | undefined {
  const own = [declaration, ...parametersOf(declaration).map(({ node }) => node)].map(activeAnnotationOf).find(Boolean);
  if (own || route.kind === 'this' || !isVirtual(method)) return own;
  const ofClasses = linearization(method.owner)
    .flatMap(({ info }) => info?.annotations ?? [])
    .map(simpleNameOf);
  return ofClasses.find((name) => !PLAIN_CLASS_ANNOTATIONS.test(name) && !isInertAnnotation(name));
}

function whyDoesMore(declaration: Node, method: MethodInfo, route: Route): Obstacle | undefined {
  const annotation = annotationAround(declaration, method, route);
  if (annotation) return because(`@${annotation} may make it do more than unwrap`);
  if (method.modifiers.has('synchronized')) return because('it is synchronized');
  if (parametersOf(declaration).some(({ defaultValue }) => defaultValue)) return because('it has default arguments');
  const isAmbiguous = method.owner.methods.some(
    (other) => other !== method && other.name === method.name && signatureOf(other) === signatureOf(method),
  );
  return isAmbiguous ? unsure('its overloads differ only in classes that were not found') : undefined;
}

/** The class whose member an inlined call names first. */
function firstClassOf(route: Route, method: MethodInfo): string {
  if (route.kind === 'this') return method.owner.name;
  return route.kind === 'class' ? route.name : route.owner;
}

function whySignaturesDiffer(method: MethodInfo, inner: MethodInfo, element: Type | undefined): Obstacle | undefined {
  const { returnType } = method;
  const isUntyped = returnType.kind === 'unknown' && method.place?.language === 'groovy';
  if (!isUntyped && !(element && isSameType(element, returnType))) {
    return because(`it returns ${typeName(returnType)}, which is not the type of the Optional's value`);
  }
  if (!needsNoTarget(method) || !needsNoTarget(inner))
    return because('type arguments may be inferred differently at a caller');
  if (method.isVarargs !== inner.isVarargs) return because(`only one of it and ${inner.name} has variable arity`);
  const extra = method.exceptions.find((type) => !inner.exceptions.some((other) => isSameType(type, other)));
  return extra && because(`callers may catch its ${typeName(extra)}, which ${inner.name} does not declare`);
}

function whyNeededAbove({ types }: Context, declaration: Node, method: MethodInfo): Obstacle | undefined {
  const [overridden] = types.overriddenBy(method);
  if (overridden) return because(`it overrides the method of ${overridden.owner.name}`);
  if (annotationNamesOf(declaration).includes('Override')) return because('it overrides another method');
  const mayOverride = isVirtual(method) && missingSupertypeOf(method.owner);
  return mayOverride ? unsure('it may override a method of a class that was not found') : undefined;
}

function hasNamesake(method: MethodInfo): boolean {
  const members = [...method.owner.methods, ...method.owner.fields];
  return members.some((other) => other !== method && other.name === method.name && other.modifiers.has('static'));
}

function wrapperAt(context: Context, declaration: Node): Wrapper | undefined {
  const { types } = context;
  const call =
    declaration.isIgnored || declaration.field('type')?.type === 'void_type' ? undefined : innerCallOf(declaration);
  const [method, inner] = call ? [types.methodOf(declaration), resolved(context.types.targetOf(call))] : [];
  if (!call || !method || !inner || declaration.field('name')?.type !== 'identifier') return undefined;
  const optional = types.typeOf(call);
  const [flavour, route] = [flavourOf(optional), routeOf(context, call, method, inner)];
  const passed = argumentsOf(call).flatMap((node) => argumentAt(context, declaration, method, node) ?? []);
  if (!flavour || !route || passed.length < argumentsOf(call).length) return undefined;
  return {
    id: keyOf(method),
    methods: methodSetOf(method),
    path: context.file.absolutePath,
    name: method.name,
    owner: method.owner.name,
    arity: method.isVarargs ? 'variable' : method.parameters.length,
    isPrivate: method.modifiers.has('private'),
    isStatic: method.modifiers.has('static'),
    isDynamic: !declaration.field('type') || parametersOf(declaration).some(({ typeNode }) => !typeNode),
    hasNamesake: hasNamesake(method),
    inner: { id: keyOf(inner), name: inner.name, overloads: methodsNamed(inner.owner, inner.name).length },
    route,
    arguments: passed,
    flavour,
    whyNotInlined:
      whyDoesMore(declaration, method, route) ??
      whyClassMustInitialize(declaration, method, firstClassOf(route, method)) ??
      whySignaturesDiffer(method, inner, elementOf(optional)),
    whyNotDeleted: method.calledBy
      ? because(`the code that @${simpleNameOf(method.calledBy)} generates calls it`)
      : whyNeededAbove(context, declaration, method),
  };
}

export function findWrappers(context: Context): Wrapper[] {
  const unwraps = ['orElse', 'orNull'].flatMap((name) => context.root.node.occurrences(name));
  const methods = new Set(unwraps.flatMap((name) => name.closest(kinds.FUNCTIONS) ?? []));
  return [...methods].flatMap((node) => (node.type === 'method_declaration' && wrapperAt(context, node)) || []);
}
