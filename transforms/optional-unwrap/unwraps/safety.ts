import {
  argumentsOf,
  because,
  firstObstacle,
  isJenkinsPipeline,
  isSameType,
  kinds,
  nestedIn,
  type Node,
  type Obstacle,
  quote,
  type Type,
  typeName,
  unparenthesized,
  unsure,
  withParentheses,
  writerOf,
} from 'jvmshift';
import type { Context } from '../context.js';
import { activeAnnotationOf, convertsInGroovy, whyNoParameter } from '../obstacles.js';
import { elementOf, flavourOf } from '../optionals.js';
import { isDirect, type NullUnwrap, targetOf } from './forms.js';
import { whyReceiverMayDiffer, whyTargetMayInterfere } from './purity.js';
import { whyResultTypeDiffers } from './result-type.js';
import { type StandaloneTypes, whyMappedTypeDiffers } from './target-typing.js';

function whyNotOptional({ file }: Context, { check }: NullUnwrap, type: Type): Obstacle | undefined {
  const flavour = flavourOf(type);
  if (!flavour) {
    const cause = type.kind === 'unknown' ? type.reason : 'it has no declared type';
    return unsure(`${quote(check.receiver)} is not known to be an Optional (${cause})`);
  }
  if (flavour === 'primitive') return because(`${typeName(type)} holds a primitive, so it has no orElse(null)`);
  if (check.style === 'null-safe' && file.language === 'java') {
    return because(
      `it also allows for a null in place of ${quote(check.receiver)}; if that cannot happen, drop the test`,
    );
  }
  if (check.style !== 'truth' || !isJenkinsPipeline(file.absolutePath)) return undefined;
  return because('in the Groovy 2.4 that Jenkins runs, an empty Optional is true');
}

function isInTry(node: Node): boolean {
  return node.closest([...kinds.TRY_STATEMENTS, ...kinds.DEFERRED])?.is(kinds.TRY_STATEMENTS) ?? false;
}

/** The supplier of `orElseThrow` is dropped. It was never called, but it was evaluated, and its exception counted. */
function whySupplierMatters(context: Context, read: Node): Obstacle | undefined {
  const [supplier] = argumentsOf(read).map(unparenthesized);
  if (!supplier) return undefined;
  const isInert =
    supplier.is([...kinds.LAMBDAS, 'identifier']) ||
    (supplier.is('method_reference') &&
      supplier.descendants(['argument_list', 'parenthesized_expression']).length === 0);
  if (!isInert) return because(`${quote(supplier)} would no longer be evaluated`);
  const mayBeCaught = read.language === 'java' && isInTry(read) && context.types.checkedExceptionsOf(read).length > 0;
  return mayBeCaught ? because(`without ${quote(read)}, a catch clause may have nothing left to catch`) : undefined;
}

function whyResetMatters(context: Context, { node, value, check }: NullUnwrap, target: Node): Obstacle | undefined {
  const isLocal = target.type === 'identifier' && context.analysis.variableAt(target)?.kind === 'local';
  const isRead = isLocal && [value, check.receiver].some((part) => part.occurrences(target.text).length > 0);
  if (isLocal && !isRead && !isInTry(node)) return undefined;
  return because(`${quote(target)} is set to null first, and other code may see that`);
}

function whyAssignmentDiffers(context: Context, unwrap: NullUnwrap): Obstacle | undefined {
  const [target, { form }] = [targetOf(unwrap), unwrap];
  if (!target) return undefined;
  if (form.kind === 'self-reading') return because(`${quote(target)} is read while it is still null`);
  if (form.kind === 'distant') {
    return because(`${quote(target)} gets its null further up; declare it right before the if`);
  }
  return form.kind === 'reset' ? whyResetMatters(context, unwrap, target) : whyTargetMayInterfere(context, target);
}

function isStatement({ types }: Context, expression: Node, value: Node): boolean {
  const { parent } = expression;
  if (expression.language !== 'java' || !parent?.is(['expression_statement', 'lambda_expression'])) return false;
  return value.contains(parent) && (types.expectedTypeOf(expression)?.kind ?? 'unknown') === 'unknown';
}

function whyNameCannotReplace(context: Context, { reads, value }: NullUnwrap): Obstacle | undefined {
  const inClass = reads.find(nestedIn(value, ['class_body']));
  if (inClass) return because(`${quote(inClass)} stands in a class of its own`);
  const statement = reads.find((read) => isStatement(context, read, value));
  return statement && because(`${quote(statement)} is a statement, which a name cannot be`);
}

function whyNoMap(context: Context, unwrap: NullUnwrap, type: Type, standalone: StandaloneTypes): Obstacle | undefined {
  const { value, reads, node } = unwrap;
  if (flavourOf(type) === 'guava')
    return because("Guava's transform is no map: it throws when its function gives null");
  const element = elementOf(type);
  if (!element && node.language === 'java') return because('on a raw Optional, map gives Object');
  const result = context.types.typeOf(value);
  if (typeName(result) === 'void') return because(`${quote(value)} gives no value`);
  return (
    whyNameCannotReplace(context, unwrap) ??
    context.analysis.whyNoLambda(value, reads) ??
    firstObstacle(element ? [element, result] : [], (part) => whyNoParameter(context, node, part)) ??
    whyMappedTypeDiffers(context, unwrap, standalone)
  );
}

/** The local goes, and with it what its declaration did. */
function whyLocalMustStay({ types }: Context, { local }: NullUnwrap): Obstacle | undefined {
  if (!local) return undefined;
  const { declaration, variable, initializer } = local;
  const annotation = activeAnnotationOf(declaration);
  if (annotation) return because(`@${annotation} would be lost`);
  if (types.usesOf(variable).some(writerOf)) return because(`"${variable.name}" is assigned again`);
  const isInferred = (declaration.field('type')?.text ?? 'var') === 'var';
  const isSame = isSameType(types.typeOf(initializer), variable.type) && !convertsInGroovy(declaration, variable.type);
  return isInferred || isSame ? undefined : because(`the value may be converted on its way into "${variable.name}"`);
}

/** Groovy adds the closure of `(f(x)) { … }` to the arguments of `f`, in spite of the parentheses. */
function whyClosureWouldMove({ node }: NullUnwrap): Obstacle | undefined {
  const call = withParentheses(node).parent;
  const takesClosure = call?.type === 'method_invocation' && !call.field('name') && !call.field('arguments');
  return takesClosure ? because('the closure after it would go to orElse; write .call { … }') : undefined;
}

/** Why the rewritten code might not compile or might behave differently. */
export function whyUnsafe(context: Context, unwrap: NullUnwrap, standalone: StandaloneTypes): Obstacle | undefined {
  const type = context.types.typeOf(unwrap.check.receiver);
  return (
    whyNotOptional(context, unwrap, type) ??
    whyLocalMustStay(context, unwrap) ??
    whyClosureWouldMove(unwrap) ??
    (isDirect(unwrap) ? undefined : whyNoMap(context, unwrap, type, standalone)) ??
    firstObstacle(unwrap.reads, (read) => whySupplierMatters(context, read)) ??
    whyAssignmentDiffers(context, unwrap) ??
    whyResultTypeDiffers(context, unwrap) ??
    // Last, so that --assume-pure is advised only where it helps.
    whyReceiverMayDiffer(context, unwrap)
  );
}
