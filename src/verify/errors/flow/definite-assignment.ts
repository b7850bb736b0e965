import { parametersOf } from '../../../syntax/declarations.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import type { Context } from '../../../types/context.js';
import type { Checker, Checks } from '../checker.js';
import {
  bodyAround,
  classNodeOf,
  hasModifier,
  headOf,
  isStaticMember,
  membersIn,
  usesLombok,
} from '../rules/surroundings.js';
import { AssignmentFlow } from './assignment-flow.js';
import { BlankVariables, NOTHING_ASSIGNED, type State, UNREACHED } from './blank-variables.js';

const followedBodies = new WeakMap<SyntaxNode, BlankVariables>();

function blankNamesOf(declaration: SyntaxNode): SyntaxNode[] {
  return declaration.fields('declarator').flatMap((each) => (each.field('value') ? [] : each.fields('name')));
}

export function isBlankLocal(name: SyntaxNode): boolean {
  return name.parent?.parent?.type === 'local_variable_declaration' && !name.parent.field('value');
}

/** The blank locals of the lambda or member that declares this one, with their uses. */
export function blankLocalsBeside(context: Context, name: SyntaxNode): BlankVariables {
  const owner = bodyAround(name) ?? name;
  let variables = followedBodies.get(owner);
  if (!variables) {
    const declarations = owner.descendants('local_variable_declaration').filter((each) => bodyAround(each) === owner);
    variables = new BlankVariables(context, declarations.flatMap(blankNamesOf), 'locals');
    new AssignmentFlow(context, variables).run(owner.field('body') ?? owner, NOTHING_ASSIGNED);
    followedBodies.set(owner, variables);
  }
  return variables;
}

export function reportAssignedFinal(checker: Checker, write: SyntaxNode, name: string, declaration?: SyntaxNode): void {
  const message = `"${name}" is assigned on line ${write.line}, so it cannot be final`;
  checker.error(write, 'final-assigned', message, declaration);
}

function reportEarlyRead(checker: Checker, node: SyntaxNode, declaration: SyntaxNode): void {
  checker.error(node, 'unassigned', `"${declaration.text}" may have no value yet on line ${node.line}`, declaration);
}

function checkBlankLocals(checker: Checker, statement: SyntaxNode): void {
  for (const name of blankNamesOf(statement)) {
    const { earlyReads, laterWrites } = blankLocalsBeside(checker.context, name);
    for (const { node, declaration } of earlyReads) if (declaration === name) reportEarlyRead(checker, node, name);
    for (const { node, declaration } of hasModifier(statement, 'final') ? laterWrites : []) {
      if (declaration === name) reportAssignedFinal(checker, node, name.text, name);
    }
  }
}

function checkAllAssigned(checker: Checker, variables: BlankVariables, state: State, constructor?: SyntaxNode): void {
  for (const name of variables.unassignedIn(state)) {
    const message = `the final field "${name.text}" may be left without a value`;
    checker.error(constructor ? headOf(constructor) : name, 'unassigned', message, constructor && name);
  }
}

function callsOwnConstructor(constructor: SyntaxNode): boolean {
  return constructor.field('body')?.child('explicit_constructor_invocation')?.field('constructor')?.type === 'this';
}

/** JLS 8.3.1.2, 16.8, 16.9. `members` are all static, or none is. */
function checkFinalFields(checker: Checker, members: readonly SyntaxNode[], components: readonly SyntaxNode[]): void {
  const finals = members.filter((member) => member.type === 'field_declaration' && hasModifier(member, 'final'));
  const names = [...components, ...finals.flatMap(blankNamesOf)];
  if (names.length === 0) return;
  const variables = new BlankVariables(checker.context, names, 'fields');
  const flow = new AssignmentFlow(checker.context, variables);
  const initializers = members.filter((member) => member.is(['field_declaration', 'block', 'static_initializer']));
  const initialized = initializers.reduce((state, member) => flow.run(member, state), NOTHING_ASSIGNED);
  const constructors = members.filter(({ type }) => type === 'constructor_declaration');
  if (constructors.length === 0 && components.length === 0) checkAllAssigned(checker, variables, initialized);
  for (const constructor of constructors) {
    const before = callsOwnConstructor(constructor) ? { ...UNREACHED, possible: -1n } : initialized;
    checkAllAssigned(checker, variables, flow.run(constructor.field('body') ?? constructor, before), constructor);
  }
  for (const { node, declaration } of variables.earlyReads) reportEarlyRead(checker, node, declaration);
  for (const { node, declaration } of variables.laterWrites)
    reportAssignedFinal(checker, node, declaration.text, declaration);
}

function checkFieldsOfClass(checker: Checker, body: SyntaxNode): void {
  const declaration = classNodeOf(body);
  const info = checker.context.scope.classOf(declaration);
  if (!info || usesLombok(info)) return;
  const members = membersIn(body);
  const components = parametersOf(declaration).map(({ nameNode }) => nameNode);
  checkFinalFields(checker, members.filter(isStaticMember), []);
  checkFinalFields(
    checker,
    members.filter((member) => !isStaticMember(member)),
    components,
  );
}

export const DEFINITE_ASSIGNMENT_CHECKS: Checks = [
  ['local_variable_declaration', checkBlankLocals],
  [['class_body', 'enum_body'], checkFieldsOfClass],
];
