import { kinds, type Node, type Type, typeName } from 'jvmshift';
import type { Context } from '../context.js';
import { bodyOf, calledMethod, classNameOf } from '../members.js';
import { because, firstObstacle, type Obstacle, quote, unsure } from '../obstacle.js';
import { DEFERRED, isUnderAnnotation, memberName, TRY_STATEMENTS, within } from '../trees.js';

function isKnown(type: Type): boolean {
  return type.kind !== 'unknown' && !(type.kind === 'class' && !type.info);
}

/** Java code that compiles where nothing declares or catches a checked exception throws none, resolved or not. */
function admitsCheckedExceptions(body: Node): boolean {
  const handler = body.closest([...TRY_STATEMENTS, ...DEFERRED]);
  if (!handler?.is(['method_declaration', ...kinds.CONSTRUCTOR_DECLARATIONS])) return true;
  return handler.child('throws') !== null || isUnderAnnotation(body, ['SneakyThrows']);
}

function whyJavaRefuses({ types }: Context, body: Node): Obstacle | undefined {
  if (!admitsCheckedExceptions(body)) return undefined;
  const thrown = types.checkedExceptionsOf(body);
  const first = thrown.find(isKnown) ?? thrown[0];
  if (!first) return undefined;
  if (isKnown(first)) return because(`the code throws the checked exception ${typeName(first)}, which a lambda cannot`);
  const cause = first.kind === 'unknown' ? first.reason : `class ${typeName(first)} was not found`;
  return unsure(`the code may throw a checked exception, which a lambda cannot (${cause})`);
}

/** The methods that Groovy adds to these classes, and to every object for printing, do no input or output that fails. */
const QUIET_CLASSES =
  /^(java\.(lang|math|time|util|util\.regex)\.(?!Process|Object$)[A-Z]|groovy\.lang\.(GString|\w*Range))/;
const QUIET_METHODS = /^(print|println|printf|sprintf|toString|with|tap|is)$/;
const LOUD_METHODS = /^(execute|toURL|toURI|decode.*|with\w+|eachLine)$/;
const IO_CLASSES = /^java\.(io\.|nio\.|net\.|sql\.|lang\.Process)/;

function whyUnresolvedMayThrow({ types }: Context, access: Node): Obstacle | undefined {
  const [name, object] = [memberName(access) ?? '', access.field('object')];
  const type = object ? types.typeOf(object) : undefined;
  const owner = (type && classNameOf(type)) ?? '';
  const isOnValue = type?.kind === 'primitive' || type?.kind === 'array' || QUIET_CLASSES.test(owner);
  const isQuiet =
    access.type === 'field_access'
      ? !IO_CLASSES.test(owner) || types.variableOf(access).kind === 'resolved'
      : QUIET_METHODS.test(name) || (isOnValue && !LOUD_METHODS.test(name));
  return isQuiet ? undefined : unsure(`${quote(access)} may throw a checked exception, ${WRAPPED}`);
}

const WRAPPED = 'which would reach the caller wrapped in an UndeclaredThrowableException';

/** Groovy needs no `throws`, so a method of this file is judged by its body too. */
function thrownBy(context: Context, node: Node): Type[] | undefined {
  if (node.type === 'throw_statement') return context.types.checkedExceptionsOf(node);
  const method = calledMethod(context, node);
  if (!method) return node.type === 'object_creation_expression' ? context.types.checkedExceptionsOf(node) : undefined;
  const body = bodyOf(context, method);
  const isChecked = (type: Type): boolean =>
    ['java.lang.RuntimeException', 'java.lang.Error'].every((root) => context.types.isSubtypeOf(type, root) === 'no');
  return [...method.exceptions.filter(isChecked), ...(body ? context.types.checkedExceptionsOf(body) : [])];
}

/** A closure becomes a Function or Consumer through a proxy, which wraps what the interface does not declare. */
function whyGroovyWraps(context: Context, body: Node): Obstacle | undefined {
  const sources = ['method_invocation', 'field_access', 'object_creation_expression', 'throw_statement'];
  return firstObstacle(within(body, sources), (node) => {
    const thrown = thrownBy(context, node);
    if (!thrown) return whyUnresolvedMayThrow(context, node);
    const known = thrown.find(isKnown);
    return known && because(`${quote(node)} throws the checked exception ${typeName(known)}, ${WRAPPED}`);
  });
}

export function whyExceptionsEscape(context: Context, body: Node): Obstacle | undefined {
  return body.language === 'java' ? whyJavaRefuses(context, body) : whyGroovyWraps(context, body);
}
