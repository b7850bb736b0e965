import { basename } from 'node:path';
import { modifiersOf, parametersOf } from '../../../syntax/declarations.js';
import { CONSTRUCTOR_DECLARATIONS, TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import type { Checker, Checks } from '../checker.js';
import { hasModifier, headOf, isMember } from '../rules/surroundings.js';

const ACCESS = 'public protected private';
const NO_COMPONENT_NAMES = /^(clone|finalize|getClass|hashCode|notify|notifyAll|toString|wait)$/;

const ON_CLASSES: Readonly<Record<string, string>> = {
  class_declaration: 'abstract final sealed non-sealed strictfp',
  interface_declaration: 'abstract sealed non-sealed strictfp',
  annotation_type_declaration: 'abstract strictfp',
  enum_declaration: 'strictfp',
  record_declaration: 'final strictfp',
};

/** No two of one group go together. */
const EXCLUSIVE = [ACCESS, 'final sealed non-sealed', 'final abstract', 'final volatile', 'native strictfp'];
const EXCLUSIVE_ON_METHODS = [
  'abstract static default',
  'abstract private',
  'default private',
  'abstract native',
  'abstract synchronized',
  'abstract strictfp',
];

function isInInterface(member: SyntaxNode): boolean {
  return !!member.parent?.is(['interface_body', 'annotation_type_body']);
}

function allowedOnClass(declaration: SyntaxNode): string {
  const own = ON_CLASSES[declaration.type] ?? '';
  if (!isMember(declaration)) return own.replace(' sealed non-sealed', '');
  if (declaration.parent?.type === 'program') return `${own} public`;
  return `${own} static ${isInInterface(declaration) ? 'public' : ACCESS}`;
}

/** JLS 8.1.1, 8.3.1, 8.4.3, 8.8.3, 9.1.1, 9.3, 9.4, 14.4. */
function allowedOn(declaration: SyntaxNode): string {
  if (declaration.is(TYPE_DECLARATIONS)) return allowedOnClass(declaration);
  if (declaration.is(CONSTRUCTOR_DECLARATIONS))
    return declaration.parent?.type === 'enum_body_declarations' ? 'private' : ACCESS;
  if (
    declaration.type === 'field_declaration' ||
    (declaration.type === 'local_variable_declaration' && isMember(declaration))
  ) {
    return `${ACCESS} static final transient volatile`;
  }
  if (declaration.type === 'constant_declaration') return 'public static final';
  if (declaration.type === 'annotation_type_element_declaration') return 'public abstract';
  if (declaration.type !== 'method_declaration') return declaration.type === 'enum_constant' ? '' : 'final';
  if (isInInterface(declaration)) return 'public private abstract default static strictfp';
  return `${ACCESS} abstract static final synchronized native strictfp`;
}

function whyIllegal(declaration: SyntaxNode, written: readonly string[]): string | undefined {
  const allowed = allowedOn(declaration).split(' ');
  const repeated = written.find((modifier, index) => written.indexOf(modifier) < index);
  if (repeated) return `"${repeated}" is written twice`;
  const stray = written.find((modifier) => !allowed.includes(modifier));
  if (stray) return `"${stray}" is not allowed here`;
  const groups = declaration.type === 'method_declaration' ? [...EXCLUSIVE, ...EXCLUSIVE_ON_METHODS] : EXCLUSIVE;
  const pair = groups
    .map((group) => written.filter((each) => group.split(' ').includes(each)))
    .find(({ length }) => length > 1);
  return pair && `"${pair[0]}" and "${pair[1]}" do not go together`;
}

function checkModifiers(checker: Checker, modifiers: SyntaxNode): void {
  const declaration = modifiers.parent ?? modifiers;
  const cause = whyIllegal(declaration, modifiersOf(declaration));
  const keyword = modifiers.children.find((part) => !part.isNamed);
  if (cause) checker.error(keyword ?? modifiers, 'bad-modifier', cause);
}

/** JLS 8.4.7, 9.4.3. */
function checkBody(checker: Checker, method: SyntaxNode): void {
  const has = (modifier: string): boolean => hasModifier(method, modifier);
  const needsBody = isInInterface(method)
    ? ['default', 'static', 'private'].some(has)
    : !['abstract', 'native'].some(has);
  const name = headOf(method);
  if (needsBody === !!method.field('body')) return;
  checker.error(name, 'bad-declaration', `"${name.text}" ${needsBody ? 'needs' : 'cannot have'} a body`);
}

function checkConstructorName(checker: Checker, constructor: SyntaxNode): void {
  const [name, body] = [headOf(constructor), constructor.closest(['class_body', 'enum_body'])];
  if (body?.parent?.is(TYPE_DECLARATIONS) && headOf(body.parent).text === name.text) return;
  checker.error(name, 'bad-declaration', `"${name.text}" is not the name of its class, so it needs a result type`);
}

/** JLS 7.6. */
function checkFileName(checker: Checker, declaration: SyntaxNode): void {
  const { path } = checker.context.scope;
  const name = headOf(declaration);
  if (declaration.parent?.type !== 'program' || !hasModifier(declaration, 'public') || !path.endsWith('.java')) return;
  if (basename(path) === `${name.text}.java` || declaration.parent.child('method_declaration')) return;
  checker.error(name, 'bad-declaration', `the public class ${name.text} must be in ${name.text}.java`);
}

/** JLS 8.10.2, 9.3.1. */
function checkField(checker: Checker, field: SyntaxNode): void {
  if (field.parent?.parent?.type === 'record_declaration' && !hasModifier(field, 'static')) {
    checker.error(field, 'bad-declaration', 'a record has no instance fields beyond its components');
  }
  for (const declarator of field.type === 'constant_declaration' ? field.fields('declarator') : []) {
    if (!declarator.field('value'))
      checker.error(declarator, 'bad-declaration', 'a field of an interface needs a value');
  }
}

/** JLS 8.10.1, 8.10.2. */
function checkRecord(checker: Checker, record: SyntaxNode): void {
  for (const { name, nameNode } of parametersOf(record))
    if (NO_COMPONENT_NAMES.test(name))
      checker.error(nameNode, 'restricted-name', `a component cannot be named "${name}"`);
  const initializer = record.field('body')?.child('block');
  if (initializer) checker.error(initializer, 'bad-declaration', 'a record has no instance initializer');
}

function checkVarargs(checker: Checker, parameter: SyntaxNode): void {
  if (parameter.next) checker.error(parameter, 'bad-declaration', 'only the last parameter can have "..."');
}

export const MODIFIER_CHECKS: Checks = [
  ['modifiers', checkModifiers],
  ['method_declaration', checkBody],
  [CONSTRUCTOR_DECLARATIONS, checkConstructorName],
  [TYPE_DECLARATIONS, checkFileName],
  [['field_declaration', 'constant_declaration'], checkField],
  ['record_declaration', checkRecord],
  ['spread_parameter', checkVarargs],
];
