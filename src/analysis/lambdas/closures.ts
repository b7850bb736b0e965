import { inheritsFrom, isFinalClass } from '../../project/model/hierarchy.js';
import type { ClassInfo, FieldInfo, MethodInfo } from '../../project/model/model.js';
import { isSelector, operatorOf, writerOf } from '../../syntax/accesses.js';
import { isUnderAnnotation, nodesIn } from '../../syntax/enclosing.js';
import { LAMBDAS } from '../../syntax/kinds.js';
import { isJenkinsPipeline } from '../../syntax/language.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { accessorNames } from '../../syntax/properties.js';
import { methodsNamed } from '../../types/algebra/members.js';
import { CLOSURE_PROPERTIES } from '../../types/groovy/properties.js';
import type { Analysis } from '../contracts.js';
import { because, firstObstacle, type Obstacle, quote } from '../obstacles.js';
import { resolved } from '../symbols.js';
import { classOf } from '../type-facts.js';

/** These do the same on any object, unless the class has its own. */
const PRINTING = /^(print|println|printf|sprintf|sleep|use)$/;

const OBSERVED = ['Bindable', 'Vetoable'];

/** The use of a member of `this` that an identifier names, with or without saying `this`; undefined for any other. */
function ownAccess<N extends SyntaxNode>(file: Analysis<N>, name: N): N | undefined {
  const { parent } = name;
  if (isSelector(name)) {
    return parent?.field('object')?.type === 'this' && operatorOf(parent) === '.' ? parent : undefined;
  }
  if (parent?.type === 'method_invocation' && parent.field('name') === name) return parent;
  return file.variableAt(name)?.kind === 'local' ? undefined : name;
}

function mayBeExtended<N extends SyntaxNode>({ project }: Analysis<N>, info: ClassInfo): boolean {
  if (info.modifiers.has('abstract')) return true;
  const { found, unreadable } = project.subtypesOf(info);
  return found.length + unreadable.length > 0;
}

/** In a closure a field is a property, and so is read and written through any accessor that the object has. */
function whyAccessorInterferes<N extends SyntaxNode>(
  file: Analysis<N>,
  access: N,
  field: FieldInfo,
): Obstacle | undefined {
  const { owner, name } = field;
  const writer = writerOf(access);
  const names = accessorNames(name);
  const hasOwnCode = (method: MethodInfo): boolean => !method.generatedBy && method.returnsField !== name;
  const differs = (how: string): Obstacle =>
    because(`in a closure, ${quote(access)} would go through ${how} and not to the field`);
  if (names.some((accessor) => methodsNamed(owner, accessor).some(hasOwnCode))) return differs('its accessor');
  const hook = writer ? 'setProperty' : 'getProperty';
  const hasHook = (info: ClassInfo): boolean =>
    methodsNamed(info, hook).some((method) => method.owner.origin === 'source' && !method.generatedBy);
  if (hasHook(owner)) return differs(hook);
  if (!field.modifiers.has('static') && inheritsFrom(owner, 'java.util.Map')) return differs("the map's entries");
  const observed = [...field.annotations, ...owner.annotations]
    .map(simpleNameOf)
    .find((each) => OBSERVED.includes(each));
  if (writer && observed) return differs(`the setter that @${observed} makes`);
  if (field.modifiers.has('static') || file.enclosingClassesOf(access)[0]?.name !== owner.name) return undefined;
  const subtypes = file.project.subtypesOf(owner);
  const [overriding] = file.project.inFiles(
    [...new Set(subtypes.found.map(({ absolutePath }) => absolutePath))],
    (other) =>
      other
        .declaredClasses()
        .filter(({ info }) => inheritsFrom(info, owner.name))
        .filter(
          ({ info }) =>
            hasHook(info) ||
            names.some((accessor) => methodsNamed(info, accessor).some((method) => method.owner.name !== owner.name)),
        )
        .map(({ info }) => ({ subclass: info.simpleName || 'a subclass' })),
  ).found;
  return overriding && differs(`the accessor of ${overriding.subclass}`);
}

/** The type checker knows a local's class from its last assignment, but not in a closure that shares the local. */
function whyFlowTypeIsLost<N extends SyntaxNode>(file: Analysis<N>, code: N, name: N): Obstacle | undefined {
  const local = isSelector(name) || writerOf(name) ? undefined : file.variableAt(name);
  if (local?.kind !== 'local' || code.contains(local.declaration) || file.types.isEffectivelyFinal(local))
    return undefined;
  const info = classOf(local.type);
  const isExact = local.type.kind === 'primitive' || (info !== undefined && isFinalClass(info));
  if (isExact || !isUnderAnnotation(name, ['CompileStatic', 'TypeChecked'])) return undefined;
  return because(`"${local.name}" is reassigned, so in a closure the type checker would not know its class`);
}

function whyMemberDiffers<N extends SyntaxNode>(
  file: Analysis<N>,
  access: N,
  member: FieldInfo | MethodInfo,
): Obstacle | undefined {
  const interference = member.kind === 'field' ? whyAccessorInterferes(file, access, member) : undefined;
  if (interference) return interference;
  const isPrivate = member.modifiers.has('private') && !member.modifiers.has('static');
  if (!isPrivate || (member.kind === 'field' && member.isProperty)) return undefined;
  if (isUnderAnnotation(access, ['CompileStatic']) || !mayBeExtended(file, member.owner)) return undefined;
  return because(
    `${quote(access)} is private, and older Groovy does not find it from a closure in an object of a subclass`,
  );
}

function isClosuresOwn<N extends SyntaxNode>(file: Analysis<N>, name: N, access: N): boolean {
  if (access === name) return CLOSURE_PROPERTIES.includes(name.text);
  if (!PRINTING.test(name.text)) return file.closureAnswers(access, name.text);
  return resolved(file.types.targetOf(access))?.owner.origin === 'source';
}

function whyNameDiffers<N extends SyntaxNode>(file: Analysis<N>, name: N): Obstacle | undefined {
  const access = ownAccess(file, name);
  if (!access) return undefined;
  const isCall = access.type === 'method_invocation';
  const member = isCall ? resolved(file.types.targetOf(access)) : file.variableAt(access);
  if (!isSelector(name) && isClosuresOwn(file, name, access)) {
    return because(`in a closure, "${name.text}" would be the closure's own`);
  }
  // In a closure, members are looked up the same way however many more lie around.
  return member && member.kind !== 'local' && !name.closest(LAMBDAS)
    ? whyMemberDiffers(file, access, member)
    : undefined;
}

/** Why Groovy code would mean something else in a closure. */
export function whyClosureDiffers<N extends SyntaxNode>(
  file: Analysis<N>,
  code: N,
  replaced: readonly N[],
): Obstacle | undefined {
  if (isJenkinsPipeline(file.absolutePath) && !isUnderAnnotation(code, ['NonCPS']))
    return because('Jenkins cannot run a pipeline closure that a JDK method calls');
  if (code.closest('explicit_constructor_invocation'))
    return because('a closure needs an object that is not built yet');
  return firstObstacle(
    nodesIn(code, 'identifier', replaced),
    (name) => whyNameDiffers(file, name) ?? whyFlowTypeIsLost(file, code, name),
  );
}
