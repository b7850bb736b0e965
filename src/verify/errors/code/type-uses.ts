import { bindingsOf, findPart, substitute } from '../../../project/model/forms.js';
import type { ClassType, TypeVariable } from '../../../project/model/model.js';
import { rawTypeName } from '../../../syntax/calls.js';
import { qualifierOf } from '../../../syntax/names.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { isSubtype } from '../../../types/algebra/subtyping.js';
import type { Checker, Checks } from '../checker.js';
import { accessOf, mayAccessClass } from '../rules/access.js';
import { whyUnknown } from '../rules/compatibility.js';
import { checkClassName } from '../rules/missing-names.js';
import { classesAround } from '../rules/surroundings.js';
import { className, distinctNames } from '../wording.js';

/** In `outer.new Inner()`, the name is looked up in the type of `outer`. */
function isCreatedThroughOuter(type: SyntaxNode): boolean {
  const creation = type.parent?.type === 'generic_type' ? type.parent.parent : type.parent;
  return creation?.type === 'object_creation_expression' && !!creation.children[0]?.isNamed;
}

function isWholeName(name: SyntaxNode): boolean {
  const { parent } = name;
  if (!parent || parent.is(['scoped_type_identifier', 'type_parameter'])) return false;
  return !isCreatedThroughOuter(name) && !/^(var|def)$/.test(name.text);
}

/** JLS 8.1.2. */
function checkTypeVariable(checker: Checker, name: SyntaxNode, variable: TypeVariable): void {
  const owner = [...classesAround(checker.context, name)].find(({ info }) => info.typeParameters.includes(variable));
  if (name.parent?.type === 'class_literal')
    checker.error(name, 'bad-type', `the type variable ${variable.name} has no class literal`);
  else if (owner?.isStatic)
    checker.error(name, 'static-context', `the type variable ${variable.name} cannot be used in static code`);
}

function checkTypeName(checker: Checker, name: SyntaxNode): void {
  const { context } = checker;
  const type = isWholeName(name) ? checkClassName(checker, name, rawTypeName(name)) : undefined;
  if (context.isGroovy) return;
  if (type?.kind === 'variable' && !qualifierOf(name.text)) checkTypeVariable(checker, name, type);
  if (type?.kind === 'class' && type.info && !mayAccessClass(context, name, type.info)) {
    checker.error(name, 'inaccessible', `the class ${className(type.info)} is ${accessOf(type.info)}`);
  }
}

/** JLS 4.5. Arguments with wildcards are not judged. */
function checkBounds(checker: Checker, written: readonly SyntaxNode[], type: ClassType): void {
  const bindings = bindingsOf(type);
  type.arguments.forEach((argument, index) => {
    for (const declared of argument.kind === 'wildcard' ? [] : (type.info?.typeParameters[index]?.bounds ?? [])) {
      const bound = substitute(declared, bindings);
      const isOpen = findPart(
        bound,
        (part) => part.kind === 'wildcard' || (part.kind === 'variable' && !type.arguments.includes(part)),
      );
      if (isOpen || whyUnknown(argument, bound) || isSubtype(argument, bound, true) !== 'no') continue;
      const [given, wanted] = distinctNames(argument, bound);
      checker.error(written[index] as SyntaxNode, 'bad-type', `the type argument ${given} is no subtype of ${wanted}`);
    }
  });
}

function checkTypeArguments(checker: Checker, generic: SyntaxNode): void {
  const { scope } = checker.context;
  const written = generic.child('type_arguments')?.namedChildren ?? [];
  const raw = scope.resolveTypeName(rawTypeName(generic), generic);
  if (raw?.kind === 'variable') checker.error(generic, 'bad-type', `${raw.name} takes no type arguments`);
  if (written.length === 0 || raw?.kind !== 'class' || !raw.info || isCreatedThroughOuter(generic)) return;
  const count = raw.info.typeParameters.length;
  if (count !== written.length) {
    const wanted = count === 1 ? '1 type argument' : `${count || 'no'} type arguments`;
    return checker.error(generic, 'bad-type', `${className(raw.info)} takes ${wanted}`);
  }
  const type = scope.resolveType(generic);
  if (type.kind === 'class' && !written.some(isPrimitiveNode) && !checker.context.isGroovy)
    checkBounds(checker, written, type);
}

function isPrimitiveNode(type: SyntaxNode): boolean {
  return type.is(['integral_type', 'floating_point_type', 'boolean_type', 'void_type']);
}

function checkArgumentList(checker: Checker, list: SyntaxNode): void {
  for (const type of list.namedChildren.filter(isPrimitiveNode)) {
    checker.error(type, 'bad-type', `${type.text} cannot be a type argument`);
  }
  const user = list.parent?.type === 'generic_type' ? list.parent.parent : null;
  if (list.namedChildren.length === 0 && user?.type !== 'object_creation_expression') {
    checker.error(list, 'bad-type', '"<>" can only stand after "new"');
  }
}

function checkVoid(checker: Checker, type: SyntaxNode): void {
  if (!type.parent?.is(['method_declaration', 'class_literal', 'type_arguments'])) {
    checker.error(type, 'bad-type', 'only the result of a method can be void');
  }
}

export const TYPE_NAME_CHECKS: Checks = [
  [['type_identifier', 'scoped_type_identifier'], checkTypeName],
  ['generic_type', checkTypeArguments],
];

export const TYPE_USE_CHECKS: Checks = [
  ...TYPE_NAME_CHECKS,
  ['type_arguments', checkArgumentList],
  ['void_type', checkVoid],
];
