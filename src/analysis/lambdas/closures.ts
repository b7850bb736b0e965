import type { ClassInfo, FieldInfo, MethodInfo } from '../../project/model/model.js';
import { isSelector, operatorOf } from '../../syntax/accesses.js';
import { isUnderAnnotation, nodesIn } from '../../syntax/enclosing.js';
import { LAMBDAS } from '../../syntax/kinds.js';
import { isJenkinsPipeline } from '../../syntax/language.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { accessorNames } from '../../syntax/properties.js';
import type { Analysis } from '../contracts.js';
import { because, firstObstacle, type Obstacle, quote } from '../obstacles.js';
import { resolved } from '../symbols.js';

const CLOSURE_PROPERTIES =
  /^(owner|delegate|thisObject|resolveStrategy|directive|metaClass|parameterTypes|maximumNumberOfParameters|properties)$/;
const CLOSURE_METHODS =
  /^(call|run|clone|[nr]?curry|memoize|trampoline|toString|hashCode|equals|is|with|tap|dump|inspect|wait|notify(All)?|invokeMethod|respondsTo|(get|set|has)(Class|Property|Owner|Delegate|MetaClass))$/;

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

function hasOwnAccessor({ owner, name }: FieldInfo): boolean {
  const accessors = accessorNames(name);
  return owner.methods.some(
    (method) => accessors.includes(method.name) && !method.generatedBy && method.returnsField !== name,
  );
}

function whyMemberDiffers<N extends SyntaxNode>(
  file: Analysis<N>,
  access: N,
  member: FieldInfo | MethodInfo,
): Obstacle | undefined {
  if (member.kind === 'field' && hasOwnAccessor(member)) {
    return because(`in a closure, ${quote(access)} would go through its accessor and not to the field`);
  }
  const isPrivate = member.modifiers.has('private') && !member.modifiers.has('static');
  if (!isPrivate || (member.kind === 'field' && member.isProperty)) return undefined;
  if (isUnderAnnotation(access, ['CompileStatic']) || !mayBeExtended(file, member.owner)) return undefined;
  return because(
    `${quote(access)} is private, and older Groovy does not find it from a closure in an object of a subclass`,
  );
}

function whyNameDiffers<N extends SyntaxNode>(file: Analysis<N>, name: N): Obstacle | undefined {
  const access = ownAccess(file, name);
  if (!access) return undefined;
  const isCall = access.type === 'method_invocation';
  if (!isSelector(name) && (isCall ? CLOSURE_METHODS : CLOSURE_PROPERTIES).test(name.text)) {
    return because(`in a closure, "${name.text}" would be the closure's own`);
  }
  const member = isCall ? resolved(file.types.targetOf(access)) : file.variableAt(access);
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
  return firstObstacle(nodesIn(code, 'identifier', replaced), (name) => whyNameDiffers(file, name));
}
