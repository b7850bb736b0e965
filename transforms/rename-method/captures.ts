import { argumentsOf, type ClassInfo, erasure, type MethodInfo, type Node, signatureOf, type Type } from 'jvmshift';
import { classesAround } from '../classes.js';
import type { Obstacle } from '../refusal.js';
import { resolved } from '../resolutions.js';
import { isStatic, methodsIn } from './members.js';
import type { Scene } from './scene.js';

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
function competes(call: Node, target: MethodInfo, rival: MethodInfo, { types }: Scene): boolean {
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

function importedMethods(name: string, { root, types }: Scene): MethodInfo[] {
  return [...root.imports()].flatMap((declaration) => {
    const [, className = '', member] = /^(.*)\.([^.]*)$/.exec(declaration.name) ?? [];
    const owner = declaration.isStatic && (member === '*' || member === name) ? types.classNamed(className) : undefined;
    return owner ? methodsIn(owner, name, types).filter(isStatic) : [];
  });
}

/** The methods named `otherName` that would take the call from its target if the two names were one. */
function rivalsOf(call: Node, target: MethodInfo, otherName: string, scene: Scene): MethodInfo[] {
  const { types } = scene;
  const around = classesAround(call, types);
  const isAccessible = (method: MethodInfo): boolean =>
    !method.modifiers.has('private') || method.place?.path === around[0]?.place?.path;
  const competing = (methods: readonly MethodInfo[]): MethodInfo[] =>
    methods.filter((rival) => isAccessible(rival) && competes(call, target, rival, scene));
  const receiver = call.type === 'method_reference' ? call.namedChildren[0] : call.field('object');
  if (receiver) {
    const classes = [...classesOf(receiver.staticType), target.owner];
    return competing(classes.flatMap((info) => methodsIn(info, otherName, types)));
  }
  // JLS 15.12.1: the innermost class that has a method of the name is the only one that is searched.
  for (const info of around) {
    const rivals = methodsIn(info, otherName, types);
    if (methodsIn(info, target.name, types).length > 0) return competing(rivals);
    if (rivals.length > 0) return rivals;
  }
  const imported = importedMethods(otherName, scene);
  const isDuplicate = (rival: MethodInfo): boolean =>
    rival.owner.name !== target.owner.name &&
    signatureOf(rival).replace(/.*\(/, '') === signatureOf(target).replace(/.*\(/, '');
  return [...competing(imported), ...imported.filter(isDuplicate)];
}

/** The calls that would mean another method after the renaming. */
export function captures(scene: Scene): Obstacle[] {
  const { name, to } = scene.renaming;
  const isOwnRenamed = (method: MethodInfo): boolean => scene.isRenamed(method) && method.owner.origin === 'source';
  const renamed = scene.callsOf(name).flatMap((call) => {
    const target = resolved(scene.types.targetOf(call));
    if (!target || !isOwnRenamed(target)) return [];
    const isBare = call.language === 'groovy' && call.type === 'method_invocation' && !call.field('object');
    if (isBare && scene.types.localsAt(call).some((local) => local.name === to)) {
      return { line: call.line, cause: `this call would go to the variable ${to}` };
    }
    const [rival] = rivalsOf(call, target, to, scene);
    return rival ? { line: call.line, cause: `this call would go to ${signatureOf(rival)}` } : [];
  });
  const existing = scene.callsOf(to).flatMap((call) => {
    const target = resolved(scene.types.targetOf(call));
    if (!target || !rivalsOf(call, target, name, scene).some(isOwnRenamed)) return [];
    return { line: call.line, cause: `this call of ${signatureOf(target)} would go to the renamed method` };
  });
  return [...renamed, ...existing];
}
