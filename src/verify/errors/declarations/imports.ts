import { classType } from '../../../project/model/forms.js';
import type { ClassInfo } from '../../../project/model/model.js';
import { type ImportParts, importParts, importsOf } from '../../../syntax/declarations.js';
import { TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import { qualifierOf, simpleNameOf } from '../../../syntax/names.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { gapInMembers, isStatic } from '../../../types/algebra/members.js';
import { memberClassOf } from '../../../types/scopes/names.js';
import type { Checker, Checks } from '../checker.js';
import { accessOf, mayAccessClass } from '../rules/access.js';
import { classesOf, mayHaveMoreClasses, reportMissingClass, reportMissingMember } from '../rules/missing-names.js';
import { className } from '../wording.js';

function importedClass(checker: Checker, declaration: SyntaxNode, name: string): ClassInfo | undefined {
  const { context } = checker;
  // Groovy also imports from a class of the same package by its simple name.
  const info =
    context.classNamed(name) ??
    (context.isGroovy ? context.classNamed(`${context.scope.packageName}.${name}`) : undefined);
  const reason = info ? undefined : mayHaveMoreClasses(context.classNamed(qualifierOf(name)));
  if (reason) checker.unchecked(declaration, reason);
  else if (!info) reportMissingClass(checker, declaration, name);
  else if (!context.isGroovy && !mayAccessClass(context, declaration, info)) {
    checker.error(declaration, 'inaccessible', `the class ${className(info)} is ${accessOf(info)}`);
  }
  return info;
}

/** JLS 7.5.3. */
function checkStaticImport(checker: Checker, declaration: SyntaxNode, { name }: ImportParts): void {
  const [owner, member] = [importedClass(checker, declaration, qualifierOf(name)), simpleNameOf(name)];
  if (!owner || checker.context.isGroovy || gapInMembers(owner) || memberClassOf(owner, member)) return;
  const type = classType(owner);
  const found = classesOf(type).flatMap(({ fields, methods }) =>
    [...fields, ...methods].filter((each) => each.name === member),
  );
  if (found.length === 0)
    reportMissingMember(checker, declaration, type, member, /^\p{Ll}/u.test(member) ? 'method' : 'field');
  else if (!found.some(isStatic))
    checker.error(declaration, 'static-context', `"${member}" is not static in ${className(owner)}`);
  else if (found.every((each) => accessOf(each) === 'private')) {
    checker.error(declaration, 'inaccessible', `"${member}" is private in ${className(owner)}`);
  }
}

function checkImport(checker: Checker, declaration: SyntaxNode): void {
  const { context } = checker;
  const parts = importParts(declaration);
  const { name, isWildcard, isModule } = parts;
  if (isModule) return;
  if (parts.isStatic && !isWildcard) return checkStaticImport(checker, declaration, parts);
  if (!isWildcard || parts.isStatic || /\.\p{Lu}/u.test(name)) {
    if (!(isWildcard && context.scope.hasPackage(name))) importedClass(checker, declaration, name);
  } else if (!context.isGroovy && !context.scope.hasPackage(name) && !context.classNamed(name)) {
    checker.undeclared(declaration, { name, kind: 'package' });
  }
}

/** JLS 7.5.1. */
function checkImportsAgree(checker: Checker, root: SyntaxNode): void {
  const { scope } = checker.context;
  const taken = new Map<string, readonly [name: string | undefined, node: SyntaxNode]>();
  for (const declaration of root.namedChildren.filter((part) => part.is(TYPE_DECLARATIONS))) {
    const name = declaration.field('name') ?? declaration;
    taken.set(name.text, [scope.classOf(declaration)?.name, name]);
  }
  for (const declaration of importsOf(root)) {
    const { name, isStatic, isWildcard, isModule } = importParts(declaration);
    if (isStatic || isWildcard || isModule) continue;
    const [other = name, node] = taken.get(simpleNameOf(name)) ?? [];
    if (other === name) taken.set(simpleNameOf(name), [name, declaration]);
    else checker.error(declaration, 'duplicate', `"${simpleNameOf(name)}" cannot mean both ${other} and ${name}`, node);
  }
}

export const IMPORT_CHECKS: Checks = [['import_declaration', checkImport]];

export const JAVA_IMPORT_CHECKS: Checks = [...IMPORT_CHECKS, ['program', checkImportsAgree]];
