import { typeName } from '../../project/model/display.js';
import { isObject } from '../../project/model/forms.js';
import type { Type } from '../../project/model/model.js';
import { memberNameOf, operatorOf } from '../../syntax/accesses.js';
import { isUnderAnnotation, nodesIn } from '../../syntax/enclosing.js';
import { CONSTRUCTOR_DECLARATIONS, DEFERRED, TRY_STATEMENTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis } from '../contracts.js';
import { because, firstObstacle, type Obstacle, quote, unsure } from '../obstacles.js';
import { resolved } from '../symbols.js';
import { classNameOf } from '../type-facts.js';

function isKnown(type: Type): boolean {
  return type.kind !== 'unknown' && !(type.kind === 'class' && !type.info);
}

/** Java code that compiles where nothing declares or catches a checked exception throws none, resolved or not. */
function admitsCheckedExceptions(body: SyntaxNode): boolean {
  const handler = body.closest([...TRY_STATEMENTS, ...DEFERRED]);
  if (!handler?.is(['method_declaration', ...CONSTRUCTOR_DECLARATIONS])) return true;
  return handler.child('throws') !== null || isUnderAnnotation(body, ['SneakyThrows']);
}

function whyJavaRefuses<N extends SyntaxNode>({ types }: Analysis<N>, body: N): Obstacle | undefined {
  if (!admitsCheckedExceptions(body)) return undefined;
  const thrown = types.checkedExceptionsOf(body);
  const first = thrown.find(isKnown) ?? thrown[0];
  if (!first) return undefined;
  if (isKnown(first)) return because(`the code throws the checked exception ${typeName(first)}, which a lambda cannot`);
  const cause = first.kind === 'unknown' ? first.reason : `class ${typeName(first)} was not found`;
  return unsure(`the code may throw a checked exception, which a lambda cannot (${cause})`);
}

/** The methods that Groovy adds to these classes, and to every object for printing, do no input or output that fails. */
const NON_THROWING_CLASSES =
  /^(java\.(lang|math|time|util|util\.regex)\.(?!Process|Object$)[A-Z]|groovy\.lang\.(GString|\w*Range))/;
const NON_THROWING_METHODS = /^(print|println|printf|sprintf|toString|with|tap|is)$/;
const THROWING_METHODS = /^(execute|toURL|toURI|decode.*|with\w+|eachLine)$/;
const IN_MEMORY = /^java\.io\.(String|CharArray|ByteArray|Print)/;
const IO_CLASSES = /^java\.(io\.|nio\.|net\.|sql\.|lang\.Process)/;
/** The properties that read or write a file, a URL or a process. */
const IO_PROPERTIES = /^(text|bytes|canonical(Path|File)|(in|out)putStream|responseCode)$/;

function isUntyped(type: Type | undefined): boolean {
  return !type || type.kind === 'unknown' || isObject(type);
}

function whyUnresolvedMayThrow<N extends SyntaxNode>({ types }: Analysis<N>, access: N): Obstacle | undefined {
  const [name, object] = [memberNameOf(access), access.field('object')];
  const type = object ? types.typeOf(object) : undefined;
  const owner = (type && classNameOf(type)) ?? '';
  const isOnValue = type?.kind === 'primitive' || type?.kind === 'array' || NON_THROWING_CLASSES.test(owner);
  const cannotThrow =
    access.type === 'field_access'
      ? !(IO_CLASSES.test(owner) || (isUntyped(type) && IO_PROPERTIES.test(name))) ||
        types.variableOf(access).kind === 'resolved'
      : NON_THROWING_METHODS.test(name) || (isOnValue && !THROWING_METHODS.test(name));
  return cannotThrow ? undefined : unsure(`${quote(access)} may throw a checked exception, ${WRAPPED}`);
}

const WRAPPED = 'which would reach the caller wrapped in an UndeclaredThrowableException';

/** Groovy needs no `throws`, so a method of this file is judged by its body too. */
function thrownBy<N extends SyntaxNode>(file: Analysis<N>, node: N): Type[] | undefined {
  if (node.type === 'throw_statement') return file.types.checkedExceptionsOf(node);
  const method = resolved(file.types.targetOf(node));
  if (!method) return node.type === 'object_creation_expression' ? file.types.checkedExceptionsOf(node) : undefined;
  const body = file.declarationOf(method)?.parent?.field('body');
  const isChecked = (type: Type): boolean =>
    ['java.lang.RuntimeException', 'java.lang.Error'].every((root) => file.types.isSubtypeOf(type, root) === 'no');
  return [...method.exceptions.filter(isChecked), ...(body ? file.types.checkedExceptionsOf(body) : [])];
}

/** Groovy's `out << x` and `for (line in file)` call methods that do input or output. */
function whyOperatorMayThrow<N extends SyntaxNode>({ types }: Analysis<N>, node: N): Obstacle | undefined {
  const isLoop = node.type === 'enhanced_for_statement';
  const operand = isLoop ? node.field('value') : operatorOf(node) === '<<' ? node.field('left') : null;
  const type = operand ? types.typeOf(operand) : undefined;
  if (!operand || !type || operatorOf(operand) === '<<') return undefined;
  const mayThrow = IO_CLASSES.test(classNameOf(type) ?? '') && !IN_MEMORY.test(classNameOf(type) ?? '');
  return mayThrow || (!isLoop && isUntyped(type))
    ? unsure(`${quote(isLoop ? operand : node)} may throw a checked exception, ${WRAPPED}`)
    : undefined;
}

/** A closure becomes a Function or Consumer through a proxy, which wraps what the interface does not declare. */
function whyGroovyWraps<N extends SyntaxNode>(file: Analysis<N>, body: N): Obstacle | undefined {
  const operators = ['binary_expression', 'enhanced_for_statement'];
  const sources = ['method_invocation', 'field_access', 'object_creation_expression', 'throw_statement', ...operators];
  return firstObstacle(nodesIn(body, sources), (node) => {
    if (node.is(operators)) return whyOperatorMayThrow(file, node);
    const thrown = thrownBy(file, node);
    if (!thrown) return whyUnresolvedMayThrow(file, node);
    const known = thrown.find(isKnown);
    return known && because(`${quote(node)} throws the checked exception ${typeName(known)}, ${WRAPPED}`);
  });
}

export function whyExceptionsEscape<N extends SyntaxNode>(file: Analysis<N>, body: N): Obstacle | undefined {
  return body.language === 'java' ? whyJavaRefuses(file, body) : whyGroovyWraps(file, body);
}
