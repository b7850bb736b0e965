/** Where an object goes that is passed to a method, or returned from one. */

import { isObject, thisType } from '../../project/model/forms.js';
import { inheritsFrom } from '../../project/model/hierarchy.js';
import type { FieldInfo, MethodInfo } from '../../project/model/model.js';
import { memberNameOf } from '../../syntax/accesses.js';
import { argumentsOf, nameText } from '../../syntax/calls.js';
import { parametersOf } from '../../syntax/declarations.js';
import { LAMBDAS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { propertyOf } from '../../syntax/properties.js';
import { fieldNamed, isAbstract, isOverrideEquivalent, membersOf, methodsNamed } from '../../types/algebra/members.js';
import type { Analysis, MethodSet } from '../contracts.js';
import { isOverridable, isVirtual } from '../hierarchy/supertypes.js';
import { methodSetOf } from '../references/targets.js';
import { keyOf, possibleTargets, resolved } from '../symbols.js';
import { classOf } from '../type-facts.js';
import { intoCallbacks } from './callbacks.js';
import { intoContainer, intoFunctionCalledBy } from './containers.js';
import { containerTypesOf, intoBuilder, intoInstances } from './holders.js';
import { type Exit, exitTo, shared, type Step, to } from './step.js';
import { entriesOf } from './steps.js';
import { intoField, intoVariable } from './variables.js';

const LOOK_UPS = /^(get|getOrDefault|contains(Key|Value)?|remove|(last)?[iI]ndexOf|equals)$/;

export function intoParameter(file: Analysis, declaration: SyntaxNode, index: number): Step[] {
  const parameters = parametersOf(declaration);
  const name = parameters[Math.min(index, parameters.length - 1)]?.nameNode;
  const local = name && file.variableAt(name);
  return local ? shared(name, () => to(file.types.usesOf(local), 'argument')) : [];
}

/** A generated constructor or setter has no code. It stores its parameter in the field of that name. */
function intoGenerated(file: Analysis, method: MethodInfo, index: number): Step[] {
  const names = [method.parameters[index]?.name, propertyOf(method.name)?.name];
  const field = names.map((name) => name && fieldNamed(method.owner, name)).find(Boolean);
  return [...(field ? intoField(file, field) : []), ...intoProduct(file, method, index)];
}

/** A generated builder's setter has the place of the field, or of the constructor or method, that `build()` hands it to. */
function intoProduct(file: Analysis, { owner: { outer }, place, parameters }: MethodInfo, index: number): Step[] {
  if (!outer || !place) return [];
  const isOrigin = (member: FieldInfo | MethodInfo): boolean =>
    member.place?.line === place.line && member.place.column === place.column;
  const makers = [...outer.constructors, ...outer.methods].filter((maker) => !maker.generatedBy && isOrigin(maker));
  const positionIn = (maker: MethodInfo): number =>
    maker.parameters.findIndex(({ name }) => name === parameters[index]?.name);
  return [
    ...outer.fields.filter(isOrigin).flatMap((field) => intoField(file, field)),
    ...makers.filter((maker) => positionIn(maker) >= 0).flatMap((maker) => intoMethod(file, maker, positionIn(maker))),
  ];
}

export function intoMethod(file: Analysis, method: MethodInfo, position: number): Step[] {
  const index = Math.min(position, method.parameters.length - 1);
  const { owner, generatedBy, parameters } = method;
  if (method.forwardsTo) return intoMethod(file, method.forwardsTo, position);
  if (owner.origin !== 'source') return [];
  if (generatedBy === 'default-arguments') {
    const whole = (method.kind === 'constructor' ? owner.constructors : owner.methods).find(
      (form) => !form.generatedBy && keyOf(form) === keyOf(method),
    );
    return whole
      ? intoMethod(
          file,
          whole,
          whole.parameters.findIndex(({ name }) => name === parameters[index]?.name),
        )
      : [];
  }
  if (generatedBy) return intoGenerated(file, method, index);
  const declaration = file.declarationOf(method)?.parent;
  const onlyIn = isOverridable(method) ? undefined : method.place?.path;
  const isOfRecord = method.kind === 'constructor' && owner.kind === 'record';
  return [
    ...(declaration ? intoParameter(file, declaration, index + Number(!!method.extendedType)) : []),
    ...(isOfRecord ? intoGenerated(file, method, index) : []),
    ...exitTo(file, { kind: 'parameter', target: methodSetOf(method), index, owner: owner.name, onlyIn }),
  ];
}

/** The parameters of a lambda, a closure, the method of a reference, or the functions that an expression may be. */
export function intoFunction(file: Analysis, node: SyntaxNode): Step[] {
  if (node.type === 'method_reference') {
    return possibleTargets(file.types.targetOf(node)).flatMap((method) =>
      method.parameters.flatMap((_, index) => intoMethod(file, method, index)),
    );
  }
  if (!node.is(LAMBDAS)) return intoCallbacks(file, classOf(file.types.typeOf(node)));
  if (!node.field('parameters')) return to(node.occurrences('it'));
  return parametersOf(node).flatMap(({ nameNode }) => intoVariable(file, nameNode));
}

/** Groovy's `new Cart(size: x)` sets a property. */
function intoProperty(file: Analysis, entry: SyntaxNode, creation: SyntaxNode): Step[] {
  const [owner, name] = [classOf(file.types.typeOf(creation)), nameText(entry.field('key'))];
  const field = owner && name ? fieldNamed(owner, name) : undefined;
  return field ? intoField(file, field) : [];
}

/** The JDK's collections declare a key that they only compare as an Object, and what they keep by its type variable. */
function onlyLooksUp({ owner, name, parameters }: MethodInfo, index: number): boolean {
  const type = parameters[index]?.type;
  return owner.origin === 'jdk' && LOOK_UPS.test(name) && type !== undefined && isObject(type);
}

/** A call that was not resolved may go to any method of its name in the file. */
function namesakesOf(file: Analysis, call: SyntaxNode): MethodInfo[] {
  const declarations = file.root
    .occurrences(memberNameOf(call))
    .flatMap(({ parent }) => (parent?.type === 'method_declaration' ? parent : []));
  return declarations.flatMap((declaration) => file.types.methodOf(declaration) ?? []);
}

/** A library's method may give its argument back, or keep it in the receiver or, if it has none, in another argument. */
function intoLibrary(file: Analysis, argument: SyntaxNode, call: SyntaxNode, method: MethodInfo | undefined): Step[] {
  const receiver = call.field('object');
  const isStatic = method?.modifiers.has('static') ?? false;
  const others = isStatic
    ? argumentsOf(call).filter((other) => other !== argument && !other.is([...LAMBDAS, 'method_reference']))
    : [];
  const self = call.type === 'method_invocation' && !isStatic ? [receiver ?? call] : [];
  const own = receiver && !isStatic ? intoInstances(file, classOf(file.types.typeOf(receiver))) : [];
  return [
    ...to([call]),
    ...own,
    ...[...self, ...others].flatMap((holder) => intoContainer(file, holder, holder === call)),
  ];
}

export function passed(file: Analysis, argument: SyntaxNode, call: SyntaxNode): Step[] {
  const index = argumentsOf(call).indexOf(argument);
  const target = file.types.targetOf(call);
  const method = resolved(target);
  if (method && onlyLooksUp(method, index)) return [];
  const methods = possibleTargets(target).length > 0 ? possibleTargets(target) : namesakesOf(file, call);
  const isProperty = argument.type === 'map_item' && call.type === 'object_creation_expression';
  const hasCode = method?.owner.origin === 'source' && !method.modifiers.has('native') && !isAbstract(method);
  return [
    ...methods.flatMap((each) => intoMethod(file, each, index)),
    ...(isProperty ? intoProperty(file, argument, call) : []),
    ...(method?.owner.origin === 'source'
      ? [{ kind: 'call', node: call } as const]
      : intoLibrary(file, argument, call, method)),
    ...(method ? [] : intoBuilder(file, call)),
    ...(hasCode ? [] : intoFunctionCalledBy(file, call, method)),
  ];
}

function resultExit(method: MethodInfo, kind: 'result' | 'inherited' = 'result'): Exit {
  return { kind, target: methodSetOf(method), owner: method.owner.name, onlyIn: undefined };
}

/** The calls of a library's method are followed only in this file, as any file may have some. */
function intoCallsOf(file: Analysis, method: MethodInfo): Step[] {
  const isShared = method.owner.origin === 'source' && !method.modifiers.has('private');
  return [...entriesOf(file, resultExit(method)), ...(isShared ? exitTo(file, resultExit(method)) : [])];
}

/** The method of one of the project's own interfaces that a lambda implements. */
function implementedBy({ types }: Analysis, lambda: SyntaxNode): MethodInfo[] {
  const target = types.expectedTypeOf(lambda);
  const info = target && classOf(target);
  return info?.origin === 'source' && info.kind === 'interface' ? membersOf(info).methods.filter(isAbstract) : [];
}

/** A call of any method that this one overrides may give its result too. */
export function returned(file: Analysis, owner: SyntaxNode): Step[] {
  const method = owner.type === 'method_declaration' ? file.types.methodOf(owner) : undefined;
  if (!method)
    return owner.is(LAMBDAS)
      ? [...to([owner]), ...implementedBy(file, owner).flatMap((each) => intoCallsOf(file, each))]
      : [];
  const mayImplement = isVirtual(method) && method.modifiers.has('public') && !method.owner.modifiers.has('final');
  const overridden = file.types.overriddenBy(method);
  // A loop or the library calls `iterator()` and its like, so the object comes out of any use of the collection.
  const isOfContainer =
    containerTypesOf(method.owner).length > 0 && overridden.some((each) => each.owner.origin !== 'source');
  const creation = owner.parent?.parent?.type === 'object_creation_expression' ? owner.parent.parent : null;
  return [
    ...(isOfContainer ? [...to([creation], 'member'), ...intoInstances(file, method.owner)] : []),
    ...[method, ...overridden].flatMap((called) => intoCallsOf(file, called)),
    ...(mayImplement ? exitTo(file, resultExit(method, 'inherited')) : []),
  ];
}

/** The subclasses of a file that inherit a method may implement their interfaces with it. */
export function inheritedResults(file: Analysis, exit: Exit & { readonly target: MethodSet }): Step[] {
  const { name, keys } = exit.target;
  return file.declaredClasses().flatMap(({ info }) => {
    const method =
      info.name === exit.owner ? undefined : methodsNamed(info, name).find((each) => keys.includes(keyOf(each)));
    if (!method) return [];
    const implemented = file
      .allMethodsNamed(info, name)
      .filter(
        (other) => !inheritsFrom(method.owner, other.owner.name) && isOverrideEquivalent(thisType(info), method, other),
      );
    return [
      ...implemented.flatMap((other) => intoCallsOf(file, other)),
      ...exitTo(file, { ...exit, owner: info.name }),
    ];
  });
}
