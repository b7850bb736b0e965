import {
  argumentsOf,
  because,
  type ClassInfo,
  erasure,
  haveSameParameters,
  kinds,
  memberNameOf,
  type MethodInfo,
  type Node,
  type Obstacle,
  qualifierOf,
  receiverOf,
  resolved,
  signatureOf,
  simpleNameOf,
  type Type,
  type Types,
} from 'jvmshift';
import { isSuccessorOf } from './calls-only.js';
import { whyDispatchChanges } from './dispatch.js';
import { type Context, isRenamed } from './renaming.js';

function classesOf(type: Type): ClassInfo[] {
  if (type.kind === 'variable') return type.bounds.flatMap(classesOf);
  if (type.kind === 'intersection') return type.types.flatMap(classesOf);
  return type.kind === 'class' && type.info ? [type.info] : [];
}

function parameterAt({ parameters, isVarargs }: MethodInfo, index: number): Type | undefined {
  const last = parameters.at(-1)?.type;
  return isVarargs && index >= parameters.length - 1 && last?.kind === 'array' ? last.element : parameters[index]?.type;
}

/** Whether, with one name, `rival` might be chosen for the call instead of `target`, or make it ambiguous. */
function competes(call: Node, target: MethodInfo, rival: MethodInfo, types: Types): boolean {
  const count = call.type === 'method_invocation' ? argumentsOf(call).length : target.parameters.length;
  if (rival.isVarargs ? count < rival.parameters.length - 1 : count !== rival.parameters.length) return false;
  // JLS 15.12.2: variable arity is tried last.
  if (rival.isVarargs && !target.isVarargs) return false;
  const pairs = Array.from({ length: count }, (_, index) => {
    const [own, other] = [target, rival].map((method) => erasure(parameterAt(method, index) ?? method.returnType)) as [
      Type,
      Type,
    ];
    const given = call.type === 'method_invocation' ? argumentsOf(call)[index]?.staticType : undefined;
    // Groovy dispatches on the class at run time, which may be narrower.
    const mayNarrow =
      call.language === 'groovy' && given !== undefined && types.isAssignable(other, erasure(given)) !== 'no';
    const fits = mayNarrow || types.isAssignable(erasure(given ?? own), other) !== 'no';
    return { fits, isWider: types.isSubtypeOf(own, other) === 'yes' };
  });
  const losesToTarget = rival.isVarargs === target.isVarargs && pairs.every(({ isWider }) => isWider);
  return pairs.every(({ fits }) => fits) && !losesToTarget;
}

function importedMethods({ root, analysis }: Context, name: string): MethodInfo[] {
  return [...root.imports()].flatMap((declaration) => {
    const bringsIt = declaration.isStatic && ['*', name].includes(simpleNameOf(declaration.name));
    const owner = bringsIt ? analysis.types.classNamed(qualifierOf(declaration.name)) : undefined;
    return owner ? analysis.allMethodsNamed(owner, name).filter(({ modifiers }) => modifiers.has('static')) : [];
  });
}

/** The methods named `otherName` that would take the call from its target if the two names were one. */
function rivalsOf(context: Context, call: Node, target: MethodInfo, otherName: string): MethodInfo[] {
  const { analysis } = context;
  const competing = (methods: readonly MethodInfo[]): MethodInfo[] =>
    methods.filter(
      (rival) =>
        !isSuccessorOf(context, target, rival) &&
        analysis.isAccessible(rival, call) !== 'no' &&
        competes(call, target, rival, analysis.types),
    );
  const receiver = receiverOf(call);
  if (receiver) {
    const classes = [...classesOf(receiver.staticType), target.owner];
    return competing(classes.flatMap((info) => analysis.allMethodsNamed(info, otherName)));
  }
  // JLS 15.12.1: the innermost class that has a method of the name is the only one that is searched.
  for (const info of analysis.enclosingClassesOf(call)) {
    const rivals = analysis.allMethodsNamed(info, otherName);
    if (analysis.allMethodsNamed(info, target.name).length > 0) return competing(rivals);
    if (rivals.length > 0) return rivals;
  }
  const imported = importedMethods(context, otherName);
  const isDuplicate = (rival: MethodInfo): boolean =>
    rival.owner.name !== target.owner.name && haveSameParameters(target.owner, rival, target);
  return [...competing(imported), ...imported.filter(isDuplicate)];
}

/** The calls and method references that have this name and whose target is known. */
function callsNamed({ analysis }: Context, name: string): { call: Node; target: MethodInfo }[] {
  return analysis.referencesTo(`* ${name}(..)`).flatMap(({ kind, node: call }) => {
    const target = kind === 'call' || kind === 'method-reference' ? resolved(analysis.types.targetOf(call)) : undefined;
    return target && (memberNameOf(call) || 'call') === name ? { call, target } : [];
  });
}

/** A closure has methods of its own, such as `run` and `getOwner`, and a bare name in it finds those first. */
function takenByClosures({ analysis, family, to }: Context): Obstacle[] {
  const isInClosure = (node: Node): boolean =>
    node.closest([...kinds.LAMBDAS, 'class_body'])?.is(kinds.LAMBDAS) ?? false;
  return analysis
    .referencesTo(family)
    .filter(({ kind, verdict }) => (kind === 'call' || kind === 'property') && verdict === 'yes')
    .filter(({ node }) => !receiverOf(node) && isInClosure(node) && analysis.closureAnswers(node, to))
    .map((use) => because(`this call would go to the closure's own ${to}; give it a receiver first`, use));
}

/** The calls that would mean another method after the renaming. */
export function capturedCalls(context: Context): Obstacle[] {
  const { analysis, name, to } = context;
  const isOwnRenamed = (method: MethodInfo): boolean => isRenamed(context, method) && method.owner.origin === 'source';
  const renamed = callsNamed(context, name).flatMap(({ call, target }) => {
    if (!isOwnRenamed(target)) return [];
    if (
      call.language === 'groovy' &&
      !receiverOf(call) &&
      resolved(analysis.variableNamed(to, call))?.kind === 'local'
    ) {
      return because(`this call would go to the variable ${to}`, call);
    }
    const [rival] = rivalsOf(context, call, target, to);
    return rival ? because(`this call would go to ${signatureOf(rival)}`, call) : [];
  });
  const dispatched = [name, ...(context.callsOnly ? [] : [to])]
    .flatMap((word) => (context.overloads.length > 0 ? callsNamed(context, word) : []))
    .flatMap(({ call, target }) => whyDispatchChanges(context, call, target) ?? []);
  const inClosures = context.root.node.language === 'groovy' ? takenByClosures(context) : [];
  if (context.callsOnly) return [...renamed, ...dispatched, ...inClosures];
  const existing = callsNamed(context, to)
    .filter(({ call, target }) => rivalsOf(context, call, target, name).some(isOwnRenamed))
    .map(({ call, target }) => because(`this call of ${signatureOf(target)} would go to the renamed method`, call));
  const extended = analysis
    .referencesTo(`* ${to}(..)`)
    .filter(({ kind, node }) => kind === 'call' && analysis.extensionMethodsAt(node, name).some(isOwnRenamed))
    .map(({ node }) => because(`this call of ${to} would go to the renamed extension method`, node));
  return [...renamed, ...dispatched, ...inClosures, ...existing, ...extended];
}

/** Groovy has these for every object, and calls them for a condition, a cast, a `switch` or an unknown name. */
const CALLED_IMPLICITLY = /^(asBoolean|asType|isCase|[gs]etProperty|invokeMethod|(method|property)Missing)$/;

export function implicitCallOf({ to }: Context, { node }: { readonly node: Node }): Obstacle | undefined {
  const isTakenOver = node.language === 'groovy' && CALLED_IMPLICITLY.test(to);
  return isTakenOver ? because(`Groovy would call ${to} where no code names it`, node) : undefined;
}
