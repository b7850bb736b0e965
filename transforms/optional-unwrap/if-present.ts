import {
  because,
  type Code,
  code,
  isSameType,
  kinds,
  type LocalInfo,
  type Node,
  type Obstacle,
  quote,
  resultOwnerOf,
  unparenthesized,
  unsure,
} from 'jvmshift';
import { leading, strandedComments } from './comments.js';
import type { Context } from './context.js';
import { activeAnnotationOf, convertsInGroovy, whyNoParameter } from './obstacles.js';
import { elementOf, flavourOf, unwrappedBy } from './optionals.js';
import { standsInList } from './statements.js';

/** `T x = o.orElse(null); if (x != null) …` */
export interface NullGuard {
  readonly declaration: Node;
  readonly local: LocalInfo<Node>;
  readonly receiver: Node;
  /** The `if`. */
  readonly guard: Node;
  readonly body: Node;
}

function testsForValue(condition: Node | null, name: string): boolean {
  const test = condition && unparenthesized(condition);
  const tested = (test?.match('$X != null') ?? test?.match('null != $X'))?.X;
  return tested !== undefined && unparenthesized(tested).text === name;
}

function nullGuardAt(context: Context, call: Node): NullGuard | undefined {
  const declarator = call.closest('variable_declarator');
  const [name, value, declaration] = [declarator?.field('name'), declarator?.field('value'), declarator?.parent];
  if (!name || !value || unparenthesized(value) !== call || !declaration || !standsInList(declaration))
    return undefined;
  const [receiver, guard] = [unwrappedBy(call), declaration.next];
  if (!receiver || guard?.type !== 'if_statement' || guard.field('alternative')) return undefined;
  const [local, body] = [context.analysis.variableAt(name), guard.field('consequence')];
  if (local?.kind !== 'local' || !body || !testsForValue(guard.field('condition'), name.text)) return undefined;
  const type = context.types.typeOf(receiver);
  return type.kind === 'unknown' || flavourOf(type) === 'jdk'
    ? { declaration, local, receiver, guard, body }
    : undefined;
}

/** Inner ones come first. */
export function findNullGuards(context: Context): NullGuard[] {
  const calls = context.root.node.occurrences('orElse').flatMap(({ parent }) => parent ?? []);
  return calls.flatMap((call) => nullGuardAt(context, call) ?? []).reverse();
}

/** The declared type, if the lambda's parameter would have another without it, or would not be converted. */
function parameterTypeOf({ types }: Context, { declaration, local, receiver }: NullGuard): Node | undefined {
  const written = declaration.field('type');
  if (!written || written.text === 'var') return undefined;
  const element = elementOf(types.typeOf(receiver));
  return element && isSameType(element, local.type) && !convertsInGroovy(declaration, local.type) ? undefined : written;
}

function whyVariableMustStay(context: Context, found: NullGuard): Obstacle | undefined {
  const { declaration, local, guard, receiver } = found;
  const isUsedLater = context.types.usesOf(local).some((use) => !guard.contains(use));
  if (isUsedLater) return because(`"${local.name}" is used again after the if`);
  if (declaration.fields('declarator').length > 1) return because(`"${local.name}" is declared together with others`);
  const annotation = activeAnnotationOf(declaration);
  if (annotation) return because(`@${annotation} would be lost`);
  if (!parameterTypeOf(context, found)) return undefined;
  // The declaration may have unboxed or converted the value; a lambda's parameter accepts only subtypes.
  const element = elementOf(context.types.typeOf(receiver));
  const isPlain = local.type.kind !== 'primitive' && !local.declaration.parent?.field('dimensions');
  const fits = isPlain && (element ? context.types.isSubtypeOf(element, local.type) : 'no');
  if (fits === 'yes') return undefined;
  const reason = `the value may be converted on its way into "${local.name}"`;
  return fits === 'unknown' ? unsure(reason) : because(reason);
}

export function whyNoIfPresent(context: Context, found: NullGuard): Obstacle | undefined {
  const { receiver, guard, body, local } = found;
  const type = context.types.typeOf(receiver);
  if (type.kind === 'unknown') return unsure(`${quote(receiver)} is not known to be an Optional (${type.reason})`);
  const owner = resultOwnerOf(guard);
  if (owner && owner.type !== 'program')
    return because('the if gives the result of the code around it, and ifPresent gives none');
  return (
    whyVariableMustStay(context, found) ??
    context.analysis.whyNoLambda(body, [local.declaration]) ??
    whyNoParameter(context, guard, local.type)
  );
}

function javaCall(name: string, type: Node | undefined, body: Node): Code {
  const parameter = type ? code`(${type} ${name})` : name;
  const expression =
    body.type === 'expression_statement' && !body.child(kinds.COMMENTS) ? body.namedChildren[0] : undefined;
  const lambdaBody = expression ?? (body.type === 'block' ? body : code`{\n    ${body}\n}`);
  return code`ifPresent(${parameter} -> ${lambdaBody});`;
}

function groovyCall(name: string, type: Node | undefined, body: Node): Code {
  const parameter = type ? code`${type} ${name}` : name;
  if (body.type !== 'block') {
    return body.line === body.endLine
      ? code`ifPresent { ${parameter} -> ${body} }`
      : code`ifPresent { ${parameter} ->\n    ${body}\n}`;
  }
  body.children[0]?.replaceWith(code`{ ${parameter} ->`);
  return code`ifPresent ${body}`;
}

export function rewriteAsIfPresent(context: Context, found: NullGuard): void {
  const { declaration, local, receiver, guard, body } = found;
  const type = parameterTypeOf(context, found);
  const comments = strandedComments(declaration, guard, [receiver, body, ...(type ? [type] : [])]);
  declaration.change('this null check becomes ifPresent', () => {
    const call = (guard.language === 'java' ? javaCall : groovyCall)(local.name, type, body);
    const ending = guard.language === 'groovy' && guard.text.endsWith(';') && !body.text.endsWith(';') ? ';' : '';
    declaration.replaceThrough(guard, code`${leading(comments)}${receiver}.${call}${ending}`);
  });
}
