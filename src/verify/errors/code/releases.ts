import { TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import { isIdentifier } from '../../../syntax/literals.js';
import type { NodeTypes, SyntaxNode } from '../../../syntax/node.js';
import { hasDiamond } from '../../../types/calls/callables.js';
import type { Check, Checker, Checks } from '../checker.js';
import { tooNew } from '../rules/missing-names.js';
import { classesAround, hasModifier, isMember, isSwitchStatement } from '../rules/surroundings.js';

type Feature = readonly [release: number, name: string, types: NodeTypes, isUsed?: (node: SyntaxNode) => boolean];

const hasPreviousStatement = (call: SyntaxNode): boolean => call.previous !== null;
const isInInterface = (member: SyntaxNode): boolean => member.parent?.type === 'interface_body';

/** Each with the release in which it left preview. */
const FEATURES: readonly Feature[] = [
  [7, '"<>"', 'object_creation_expression', hasDiamond],
  [7, 'try-with-resources', 'resource_specification'],
  [7, 'a catch of several types', 'catch_type', (type) => type.namedChildren.length > 1],
  [8, 'a lambda', 'lambda_expression'],
  [8, 'a method reference', 'method_reference'],
  [
    8,
    'a method body in an interface',
    'method_declaration',
    (method) => isInInterface(method) && !!method.field('body'),
  ],
  [
    9,
    'a private method in an interface',
    'method_declaration',
    (method) => isInInterface(method) && hasModifier(method, 'private'),
  ],
  [
    9,
    '"<>" on an anonymous class',
    'object_creation_expression',
    (node) => hasDiamond(node) && !!node.child('class_body'),
  ],
  [9, 'a variable as a resource', 'resource', (resource) => !resource.field('name')],
  [14, 'a switch expression', 'switch_expression', (choice) => !isSwitchStatement(choice)],
  [14, '"case … ->"', 'switch_rule'],
  [14, 'a case with several values', 'switch_label', (label) => label.child(',') !== null],
  [15, 'a text block', 'string_literal', (literal) => literal.text.startsWith('"""')],
  [16, 'a record', 'record_declaration'],
  [16, 'a pattern after "instanceof"', 'instanceof_expression', (test) => !!test.field('name')],
  [16, 'a local enum or interface', ['enum_declaration', 'interface_declaration'], (type) => !isMember(type)],
  [17, 'a sealed class', 'modifiers', (modifiers) => !!modifiers.child(['sealed', 'non-sealed'])],
  [21, 'a pattern in a switch', 'pattern'],
  [21, '"case null"', 'switch_label', (label) => label.child('null_literal') !== null],
  [21, 'a record pattern', 'record_pattern'],
  [22, '"_" for an unused variable', 'underscore_pattern'],
  [25, 'a statement before "this(…)" or "super(…)"', 'explicit_constructor_invocation', hasPreviousStatement],
  [25, 'a module import', 'import_declaration', (declaration) => declaration.child('module') !== null],
  [25, 'a method outside a class', 'method_declaration', (method) => method.parent?.type === 'program'],
];

function checkOf([release, name, , isUsed]: Feature): Check {
  return (checker, node) => {
    const own = checker.context.scope.release;
    const isPlainName = node.type === 'underscore_pattern' && own < 9;
    if (own >= release || isPlainName || isUsed?.(node) === false) return;
    checker.error(node, 'newer-syntax', tooNew(checker.context, name, release));
  };
}

/** JLS 8.1.3 before Java 16. A static final field may be a constant, which was always allowed. */
function checkStaticInInnerClass(checker: Checker, member: SyntaxNode): void {
  const { context } = checker;
  if (context.scope.release >= 16 || !hasModifier(member, 'static')) return;
  if (member.type === 'field_declaration' && hasModifier(member, 'final')) return;
  const [own] = classesAround(context, member);
  if (own?.info.outer && !own.info.modifiers.has('static') && !own.info.incomplete.members) {
    checker.error(member, 'newer-syntax', tooNew(context, 'a static member of an inner class', 16));
  }
}

/** JLS 3.9. */
function checkCallName(checker: Checker, call: SyntaxNode): void {
  if (checker.context.scope.release >= 14 && !call.field('object') && call.field('name')?.text === 'yield') {
    checker.error(call, 'restricted-name', 'a call of "yield" needs a receiver, such as "this."');
  }
}

const RESTRICTED_TYPE_NAMES: Readonly<Record<string, number>> = {
  var: 10,
  yield: 14,
  record: 14,
  sealed: 15,
  permits: 15,
};

function checkClassName(checker: Checker, declaration: SyntaxNode): void {
  const name = declaration.field('name');
  const since = name && Object.hasOwn(RESTRICTED_TYPE_NAMES, name.text) ? RESTRICTED_TYPE_NAMES[name.text] : undefined;
  if (name && since && checker.context.scope.release >= since) {
    checker.error(name, 'restricted-name', `a class cannot be named "${name.text}"`);
  }
}

/** The grammar reads a keyword as a name wherever the keyword itself could not stand. */
function checkIdentifier(checker: Checker, name: SyntaxNode): void {
  const { text, parent } = name;
  if (isIdentifier(text, 'java') || !/^([a-z]+|_)$/.test(text)) return;
  const isAllowed =
    text === '_'
      ? checker.context.scope.release < 9 || parent?.field('name') !== name
      : parent?.is(['field_access', 'switch_label']) && /^(this|super|default)$/.test(text);
  if (!isAllowed) checker.error(name, 'restricted-name', `"${text}" is a keyword`);
}

export const RELEASE_CHECKS: Checks = [
  ...FEATURES.map((feature) => [feature[2], checkOf(feature)] as const),
  [['method_declaration', 'field_declaration', 'class_declaration'], checkStaticInInnerClass],
  ['method_invocation', checkCallName],
  [TYPE_DECLARATIONS, checkClassName],
  ['identifier', checkIdentifier],
];
