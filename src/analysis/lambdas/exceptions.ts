import { typeName } from '../../project/model/display.js';
import { isObject } from '../../project/model/forms.js';
import type { Type } from '../../project/model/model.js';
import { memberNameOf, operatorOf } from '../../syntax/accesses.js';
import { isUnderAnnotation, nodesIn } from '../../syntax/enclosing.js';
import { CONSTRUCTOR_DECLARATIONS, DEFERRED, TRY_STATEMENTS } from '../../syntax/kinds.js';
import { languageOf } from '../../syntax/language.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { expressionNamedBy } from '../../types/scopes/variables.js';
import type { Analysis } from '../contracts.js';
import { because, type Obstacle, quote, unsure } from '../obstacles.js';
import { keyOf, resolved } from '../symbols.js';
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

function mayThrowUnresolved<N extends SyntaxNode>({ types }: Analysis<N>, access: N): boolean {
  const [name, object] = [memberNameOf(access), access.field('object')];
  const type = object ? types.typeOf(object) : undefined;
  const owner = (type && classNameOf(type)) ?? '';
  const isOnValue = type?.kind === 'primitive' || type?.kind === 'array' || NON_THROWING_CLASSES.test(owner);
  const cannotThrow =
    access.type === 'field_access'
      ? !(IO_CLASSES.test(owner) || (isUntyped(type) && IO_PROPERTIES.test(name))) ||
        types.variableOf(access).kind === 'resolved'
      : NON_THROWING_METHODS.test(name) || (isOnValue && !THROWING_METHODS.test(name));
  return !cannotThrow;
}

const OPERATORS = ['binary_expression', 'enhanced_for_statement'];
const CATCH_ALL = ['java.lang.Exception', 'java.lang.Throwable'];
const WRAPPED = 'which would reach the caller wrapped in an UndeclaredThrowableException';

/** Code that throws a checked exception, or may. It is plain data. */
interface Escape {
  /** In quotes. */
  readonly code: string;
  /** Undefined if it is not known that there is one. */
  readonly thrown?: string | undefined;
}

/** The checked exceptions that a statement or call is known to throw; undefined if its target is not known. */
function thrownBy<N extends SyntaxNode>({ types }: Analysis<N>, node: N): Type[] | undefined {
  if (node.type === 'throw_statement') return types.checkedExceptionsOf(node);
  const method = resolved(types.targetOf(node));
  if (!method) return node.type === 'object_creation_expression' ? types.checkedExceptionsOf(node) : undefined;
  const isChecked = (type: Type): boolean =>
    ['java.lang.RuntimeException', 'java.lang.Error'].every((root) => types.isSubtypeOf(type, root) === 'no');
  return method.exceptions.filter(isChecked);
}

/** Whether a `try` in the code catches an exception of this type from the node; without a type, any checked one. */
function isCaughtIn<N extends SyntaxNode>({ types }: Analysis<N>, code: N, node: N, thrown?: Type): boolean {
  const catches = (clause: N): boolean => {
    const written = clause.child('catch_formal_parameter')?.child('catch_type')?.namedChildren ?? [];
    const isWideEnough = (type: Type): boolean =>
      CATCH_ALL.includes(classNameOf(type) ?? '') ||
      (thrown !== undefined && types.isSubtypeOf(thrown, type) === 'yes');
    return written.length === 0 || written.some((name) => isWideEnough(types.typeOf(name)));
  };
  return nodesIn(code, TRY_STATEMENTS).some(
    (statement) =>
      statement.field('body')?.contains(node) &&
      statement.namedChildren.some((child) => child.type === 'catch_clause' && catches(child)),
  );
}

/** Groovy needs no `throws`, so a method that is written in it is judged by its body. `seen` has those that were. */
function escapeFromCallee<N extends SyntaxNode>(file: Analysis<N>, call: N, seen: Set<string>): Escape | undefined {
  const method = resolved(file.types.targetOf(call));
  const path = method?.place?.path;
  if (!method || path === undefined || languageOf(path) === 'java' || seen.has(keyOf(method))) return undefined;
  if (method.returnsField !== undefined) return undefined;
  seen.add(keyOf(method));
  const judge = <M extends SyntaxNode>(home: Analysis<M>): Escape[] => {
    const body = home.declarationOf(method)?.parent?.field('body');
    const escape = body && firstEscapeIn(home, body, seen);
    return escape ? [escape] : [];
  };
  const [cause] = path === file.absolutePath ? judge(file) : file.project.inFiles([path], judge).found;
  return cause && { code: quote(call), thrown: cause.thrown };
}

/** Groovy's `out << x` and `for (line in file)` call methods that do input or output. */
function escapeFromOperator<N extends SyntaxNode>({ types }: Analysis<N>, node: N): Escape | undefined {
  const isLoop = node.type === 'enhanced_for_statement';
  const operand = isLoop ? node.field('value') : operatorOf(node) === '<<' ? node.field('left') : null;
  const type = operand ? types.typeOf(operand) : undefined;
  if (!operand || !type || operatorOf(operand) === '<<') return undefined;
  const mayThrow = IO_CLASSES.test(classNameOf(type) ?? '') && !IN_MEMORY.test(classNameOf(type) ?? '');
  return mayThrow || (!isLoop && isUntyped(type)) ? { code: quote(isLoop ? operand : node) } : undefined;
}

function callsGetter<N extends SyntaxNode>(file: Analysis<N>, name: N): boolean {
  if (expressionNamedBy(name) !== name || file.variableAt(name)?.kind === 'local') return false;
  return file.types.uncounted(() => file.types.targetOf(name)).kind === 'resolved';
}

function escapeAt<N extends SyntaxNode>(file: Analysis<N>, body: N, node: N, seen: Set<string>): Escape | undefined {
  if ((node.type === 'identifier' && !callsGetter(file, node)) || isCaughtIn(file, body, node)) return undefined;
  if (node.is(OPERATORS)) return escapeFromOperator(file, node);
  const thrown = thrownBy(file, node);
  if (!thrown) return mayThrowUnresolved(file, node) ? { code: quote(node) } : undefined;
  const known = thrown.find((type) => isKnown(type) && !isCaughtIn(file, body, node, type));
  if (known) return { code: quote(node), thrown: typeName(known) };
  return node.type === 'throw_statement' ? undefined : escapeFromCallee(file, node, seen);
}

function firstEscapeIn<N extends SyntaxNode>(file: Analysis<N>, body: N, seen: Set<string>): Escape | undefined {
  const sources = [
    'method_invocation',
    'field_access',
    'identifier',
    'object_creation_expression',
    'throw_statement',
    ...OPERATORS,
  ];
  for (const node of nodesIn(body, sources)) {
    const escape = escapeAt(file, body, node, seen);
    if (escape) return escape;
  }
  return undefined;
}

/** A closure becomes a Function or Consumer through a proxy, which wraps what the interface does not declare. */
function whyGroovyWraps<N extends SyntaxNode>(file: Analysis<N>, body: N): Obstacle | undefined {
  const escape = firstEscapeIn(file, body, new Set());
  if (!escape) return undefined;
  return escape.thrown
    ? because(`${escape.code} throws the checked exception ${escape.thrown}, ${WRAPPED}`)
    : unsure(`${escape.code} may throw a checked exception, ${WRAPPED}`);
}

export function whyExceptionsEscape<N extends SyntaxNode>(file: Analysis<N>, body: N): Obstacle | undefined {
  return body.language === 'java' ? whyJavaRefuses(file, body) : whyGroovyWraps(file, body);
}
