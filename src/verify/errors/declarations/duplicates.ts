import { basename, dirname, extname } from 'node:path';
import { typeName } from '../../../project/model/display.js';
import { erasure, findPart } from '../../../project/model/forms.js';
import type { MethodInfo } from '../../../project/model/model.js';
import { parametersOf } from '../../../syntax/declarations.js';
import { FIELD_DECLARATIONS, TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { framesAt } from '../../../types/scopes/environment.js';
import { declaredField, isDeclaration } from '../../../types/scopes/variables.js';
import type { Checker, Checks } from '../checker.js';
import { CLASS_BODIES, classNodeOf, hasModifier, headOf, membersIn } from '../rules/surroundings.js';
import { methodName } from '../wording.js';

function reportTaken(checker: Checker, name: SyntaxNode, what: string, first: SyntaxNode): void {
  checker.error(name, 'duplicate', `${what} is already declared on line ${first.line}`, first);
}

function checkDistinct(checker: Checker, names: readonly SyntaxNode[], kind: string): void {
  const seen = new Map<string, SyntaxNode>();
  for (const name of names.filter(({ text }) => text !== '_')) {
    const first = seen.get(name.text);
    if (first) reportTaken(checker, name, `the ${kind} "${name.text}"`, first);
    else seen.set(name.text, name);
  }
}

/** JLS 6.4: no local hides another of the same class body. Groovy agrees, and counts the implicit `it` of a closure around it. */
function checkLocal(checker: Checker, name: SyntaxNode): void {
  const { context } = checker;
  if (!isDeclaration(name) || name.text === '_') return;
  for (const frame of framesAt(context, name, name.text)) {
    if (frame.kind === 'class') return;
    if (frame.kind !== 'local' || frame.declaration.start >= name.start) continue;
    if (!declaredField(context, name)) reportTaken(checker, name, `the variable "${name.text}"`, frame.declaration);
    return;
  }
}

function checkParameters(checker: Checker, declaration: SyntaxNode): void {
  checkDistinct(
    checker,
    parametersOf(declaration).map(({ nameNode }) => nameNode),
    'variable',
  );
}

function checkTypeParameters(checker: Checker, list: SyntaxNode): void {
  checkDistinct(
    checker,
    list.namedChildren.flatMap((each) => each.child('type_identifier') ?? []),
    'type variable',
  );
}

export function erasedSignature({ kind, name, parameters }: MethodInfo): string | undefined {
  const types = parameters.map(({ type }) => erasure(type));
  const isKnown = !types.some((type) => findPart(type, (part) => part.kind === 'unknown'));
  return isKnown ? `${kind} ${name}(${types.map(typeName).join()})` : undefined;
}

/** Spock gives each method that has labeled blocks a name of its own. */
function isSpockFeature(member: SyntaxNode): boolean {
  return member.language === 'groovy' && !!member.field('body')?.child('labeled_statement');
}

/** JLS 8.4.2, 8.8.2. */
function checkMethods(checker: Checker, members: readonly SyntaxNode[]): void {
  const seen = new Map<string, SyntaxNode>();
  for (const member of members.filter((each) => !isSpockFeature(each))) {
    const method = checker.context.scope.methodOf(member);
    const signature = method && erasedSignature(method);
    const first = signature && seen.get(signature);
    if (first) reportTaken(checker, headOf(member), methodName(method), first);
    else if (signature) seen.set(signature, headOf(member));
  }
}

function fieldNamesIn(member: SyntaxNode): readonly SyntaxNode[] {
  if (member.type === 'enum_constant') return member.fields('name');
  return member.is(FIELD_DECLARATIONS) ? member.fields('declarator').flatMap((each) => each.fields('name')) : [];
}

/** In Groovy a property and a field with an access modifier may share a name. */
function isWithAccess(member: SyntaxNode): boolean {
  return ['private', 'protected', 'public'].some((access) => hasModifier(member, access));
}

function checkClassNames(checker: Checker, list: SyntaxNode): void {
  const classes = membersIn(list).filter((member) => member.is(TYPE_DECLARATIONS));
  checkDistinct(checker, classes.map(headOf), 'class');
}

function checkMembers(checker: Checker, body: SyntaxNode): void {
  const members = membersIn(body);
  const components = parametersOf(classNodeOf(body)).map(({ nameNode }) => nameNode);
  const groups = checker.context.isGroovy
    ? [members.filter(isWithAccess), members.filter((each) => !isWithAccess(each))]
    : [members];
  for (const group of groups) checkDistinct(checker, [...components, ...group.flatMap(fieldNamesIn)], 'field');
  checkMethods(checker, members);
}

/** JLS 8.1. */
function checkNotNamedAsOuter(checker: Checker, declaration: SyntaxNode): void {
  const name = headOf(declaration);
  const outer = [...declaration.ancestors()].find(
    (node) => node.is(TYPE_DECLARATIONS) && headOf(node).text === name.text,
  );
  if (outer && !checker.context.isGroovy) reportTaken(checker, name, `the class "${name.text}"`, headOf(outer));
}

/** JLS 7.6. Another source root may have a class of the same name, so only the file's own folder counts. */
function checkOnlyInPackage(checker: Checker, declaration: SyntaxNode): void {
  const { project, path, packageName } = checker.context.scope;
  const name = headOf(declaration);
  if (declaration.parent?.type !== 'program' || basename(path, extname(path)) === name.text) return;
  const qualified = [packageName, name.text].filter(Boolean).join('.');
  const declaresIt = (other: string): boolean =>
    !!project.sources.bytes(other)?.includes(name.text) && project.classNamed(qualified, other)?.place?.path === other;
  const isSibling = (other: string): boolean =>
    other !== path && dirname(other) === dirname(path) && extname(other) === '.java';
  const other = checker.context.isGroovy ? undefined : project.sources.paths().filter(isSibling).find(declaresIt);
  if (other) checker.error(name, 'duplicate', `the class "${name.text}" is already declared in ${basename(other)}`);
}

export const DUPLICATE_CHECKS: Checks = [
  [TYPE_DECLARATIONS, checkOnlyInPackage],
  ['identifier', checkLocal],
  [['method_declaration', 'constructor_declaration'], checkParameters],
  ['type_parameters', checkTypeParameters],
  [CLASS_BODIES, checkMembers],
  [[...CLASS_BODIES, 'program', 'block'], checkClassNames],
  ['program', (checker, root) => checkMethods(checker, root.namedChildren)],
  [TYPE_DECLARATIONS, checkNotNamedAsOuter],
];
