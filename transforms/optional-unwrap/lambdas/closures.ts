import type { ClassInfo, FieldInfo, FileInfo, MethodInfo, Node } from 'jvmshift';
import type { Context } from '../context.js';
import { calledMethod, variableAt } from '../members.js';
import { because, firstObstacle, type Obstacle, quote } from '../obstacle.js';
import { isSelector, isUnderAnnotation, LAMBDAS, navigationOf, withinExcept } from '../trees.js';

const CLOSURE_PROPERTIES =
  /^(owner|delegate|thisObject|resolveStrategy|directive|metaClass|parameterTypes|maximumNumberOfParameters|properties)$/;
const CLOSURE_METHODS =
  /^(call|run|clone|[nr]?curry|memoize|trampoline|toString|hashCode|equals|is|with|tap|dump|inspect|wait|notify(All)?|invokeMethod|respondsTo|(get|set|has)(Class|Property|Owner|Delegate|MetaClass))$/;

/** A Jenkinsfile, or a step of a shared library. */
export function isPipeline({ path }: FileInfo): boolean {
  return /(^|\/)(Jenkinsfile(\.[^/]*)?|vars\/[^/]+\.groovy)$|\.jenkinsfile$/i.test(path);
}

/** An identifier that asks `this` for a member, with or without saying `this`; undefined for any other. */
function ownAccess(context: Context, name: Node): Node | undefined {
  const { parent } = name;
  if (isSelector(name)) {
    return parent?.field('object')?.type === 'this' && navigationOf(parent) === '.' ? parent : undefined;
  }
  if (parent?.type === 'method_invocation' && parent.field('name') === name) return parent;
  return variableAt(context, name)?.kind === 'local' ? undefined : name;
}

function isExtended({ api }: Context, { simpleName, modifiers }: ClassInfo): boolean {
  const name = simpleName.replaceAll('$', '\\$');
  const subclass = new RegExp(
    `\\bextends\\s+([\\w.]+\\.)?${name}\\b|\\bnew\\s+([\\w.]+\\.)?${name}\\b[^\\n]*\\)\\s*\\{`,
  );
  const { sources } = api.project;
  const extendsIt = (path: string): boolean =>
    !!sources.bytes(path)?.includes(simpleName) && subclass.test(sources.text(path) ?? '');
  return modifiers.has('abstract') || (!modifiers.has('final') && sources.paths().some(extendsIt));
}

function hasOwnAccessor({ owner, name }: FieldInfo): boolean {
  const accessors = ['get', 'is', 'set'].map((prefix) => prefix + name.charAt(0).toUpperCase() + name.slice(1));
  return owner.methods.some(
    (method) => accessors.includes(method.name) && !method.generatedBy && method.returnsField !== name,
  );
}

function whyMemberDiffers(context: Context, access: Node, member: FieldInfo | MethodInfo): Obstacle | undefined {
  if (member.kind === 'field' && hasOwnAccessor(member)) {
    return because(`in a closure, ${quote(access)} would go through its accessor and not to the field`);
  }
  const isPrivate = member.modifiers.has('private') && !member.modifiers.has('static');
  if (!isPrivate || (member.kind === 'field' && member.isProperty)) return undefined;
  if (isUnderAnnotation(access, ['CompileStatic']) || !isExtended(context, member.owner)) return undefined;
  return because(
    `${quote(access)} is private, and older Groovy does not find it from a closure in an object of a subclass`,
  );
}

function whyNameDiffers(context: Context, name: Node): Obstacle | undefined {
  const access = ownAccess(context, name);
  if (!access) return undefined;
  const isCall = access.type === 'method_invocation';
  if (!isSelector(name) && (isCall ? CLOSURE_METHODS : CLOSURE_PROPERTIES).test(name.text)) {
    return because(`in a closure, "${name.text}" would be the closure's own`);
  }

  const member = isCall ? calledMethod(context, access) : variableAt(context, access);
  const obstacle = member && member.kind !== 'local' ? whyMemberDiffers(context, access, member) : undefined;
  // In a closure, members are looked up the same way however many more lie around.
  return obstacle && !name.closest(LAMBDAS) ? obstacle : undefined;
}

/** Why Groovy code would mean something else in a closure. */
export function whyClosureDiffers(context: Context, body: Node, own: readonly Node[]): Obstacle | undefined {
  if (isPipeline(context.file) && !isUnderAnnotation(body, ['NonCPS']))
    return because('Jenkins cannot run a pipeline closure that a JDK method calls');
  if (body.closest('explicit_constructor_invocation'))
    return because('a closure needs an object that is not built yet');
  return firstObstacle(withinExcept(body, ['identifier'], own), (name) => whyNameDiffers(context, name));
}
