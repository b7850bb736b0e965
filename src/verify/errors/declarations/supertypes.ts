import { dirname, join } from 'node:path';
import { isInterface, thisType } from '../../../project/model/forms.js';
import { gapAbove, inheritsFrom, isFinalClass } from '../../../project/model/hierarchy.js';
import type { ClassInfo, Type } from '../../../project/model/model.js';
import { TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import { simpleNameOf } from '../../../syntax/names.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import type { Context } from '../../../types/context.js';
import type { Checker, Checks } from '../checker.js';
import { extendsDirectly, permittedSubclassesOf, sourceFactsOf } from '../rules/source-facts.js';
import { hasModifier, headOf, isMember } from '../rules/surroundings.js';
import { className, shortName } from '../wording.js';

function typesIn(declaration: SyntaxNode, clauses: readonly string[]): readonly SyntaxNode[] {
  const clause = declaration.child(clauses);
  return (clause?.child('type_list') ?? clause)?.namedChildren ?? [];
}

/** JLS 8.1.4, 8.1.5, 9.1.3. */
function whyNoSupertype(info: ClassInfo, type: Type, needsInterface: boolean): string | undefined {
  if (type.kind === 'unknown') return undefined;
  if (type.kind !== 'class') return 'which is not a class';
  if (!type.info || info.kind === 'trait') return undefined;
  if (isInterface(type.info) !== needsInterface)
    return needsInterface ? 'which is no interface' : 'which is an interface';
  const isImmutable = type.info.annotations.includes('groovy.transform.Immutable');
  if (isFinalClass(type.info) || type.info.kind === 'enum' || isImmutable) return 'which is final';
  return type.arguments.some(({ kind }) => kind === 'wildcard') && info.place?.language === 'java'
    ? 'which has a wildcard'
    : undefined;
}

function checkSupertypes(checker: Checker, declaration: SyntaxNode): void {
  const { scope, isGroovy } = checker.context;
  const info = scope.classOf(declaration);
  if (!info) return;
  if (gapAbove(thisType(info))?.reason === `class ${info.name} inherits from itself`) {
    return checker.error(headOf(declaration), 'bad-supertype', `${className(info)} inherits from itself`);
  }
  const interfaces = typesIn(declaration, ['super_interfaces', 'extends_interfaces']);
  const seen = new Set<string>();
  for (const written of [...typesIn(declaration, ['superclass']), ...interfaces]) {
    const type = scope.resolveType(written);
    const cause = whyNoSupertype(info, type, interfaces.includes(written));
    const verb = written.parent?.parent?.type === 'super_interfaces' ? 'implement' : 'extend';
    if (cause)
      checker.error(written, 'bad-supertype', `${className(info)} cannot ${verb} ${shortName(type)}, ${cause}`);
    if (type.kind !== 'class' || isGroovy) continue;
    if (seen.has(type.name)) checker.error(written, 'duplicate', `${shortName(type)} is already a supertype`);
    seen.add(type.name);
  }
  if (!isGroovy && info.typeParameters.length > 0 && inheritsFrom(info, 'java.lang.Throwable')) {
    checker.error(headOf(declaration), 'bad-supertype', 'an exception class cannot be generic');
  }
}

function isInNamedModule({ scope }: Context): boolean {
  for (let folder = dirname(scope.path); folder !== dirname(folder); folder = dirname(folder)) {
    if (scope.project.sources.bytes(join(folder, 'module-info.java'))) return true;
  }
  return false;
}

function whyNotPermitted(
  context: Context,
  declaration: SyntaxNode,
  info: ClassInfo,
  parent: ClassInfo,
): string | undefined {
  if (!isMember(declaration)) return 'a local class cannot extend it';
  const facts = sourceFactsOf(context, parent);
  if (!facts) return undefined;
  const isListed = facts.hasPermits
    ? facts.subclassNames.map(simpleNameOf).includes(info.simpleName)
    : parent.place?.path === context.scope.path;
  if (!isListed) return `it does not permit ${className(info)}`;
  const isApart = !context.isGroovy && parent.packageName !== info.packageName && !isInNamedModule(context);
  return isApart ? `${className(info)} must be in its package` : undefined;
}

/** JLS 8.1.1.2, 8.1.6, 9.1.4. */
function checkSealedParents(checker: Checker, declaration: SyntaxNode): void {
  const { context } = checker;
  const [info, name] = [context.scope.classOf(declaration), headOf(declaration)];
  if (!info || info.kind === 'annotation') return;
  const parents = [info.superclass, ...info.interfaces].flatMap((type) => (type?.kind === 'class' && type.info) || []);
  const sealed = parents.filter(
    ({ modifiers, place }) => modifiers.has('sealed') && (context.isGroovy || place?.language !== 'groovy'),
  );
  const saysHowOpen =
    context.isGroovy ||
    info.kind === 'enum' ||
    isFinalClass(info) ||
    ['sealed', 'non-sealed'].some((word) => hasModifier(declaration, word));
  for (const parent of sealed) {
    const cause =
      whyNotPermitted(context, declaration, info, parent) ??
      (saysHowOpen ? undefined : `${className(info)} must be final, sealed or non-sealed`);
    if (cause) checker.error(name, 'sealed', `${className(parent)} is sealed, and ${cause}`);
  }
  if (
    hasModifier(declaration, 'non-sealed') &&
    !parents.some(({ modifiers }) => modifiers.has('sealed')) &&
    !gapAbove(thisType(info))
  ) {
    checker.error(name, 'sealed', `${className(info)} has no sealed supertype, so it cannot be non-sealed`);
  }
}

function checkPermits(checker: Checker, declaration: SyntaxNode): void {
  const { context } = checker;
  const [info, permitted] = [context.scope.classOf(declaration), typesIn(declaration, ['permits'])];
  if (!info) return;
  if (!hasModifier(declaration, 'sealed')) {
    if (permitted[0]) checker.error(permitted[0], 'sealed', `${className(info)} is not sealed, so it has no "permits"`);
  } else if (permitted.length === 0 && permittedSubclassesOf(context, info)?.length === 0) {
    checker.error(headOf(declaration), 'sealed', `${className(info)} is sealed, but its file has no subclass of it`);
  }
  for (const written of permitted) {
    const type = context.scope.resolveType(written);
    if (type.kind !== 'class' || !type.info || gapAbove(type) || extendsDirectly(type.info, info.name)) continue;
    checker.error(written, 'sealed', `${shortName(type)} is permitted, but does not extend ${className(info)}`);
  }
}

export const SUPERTYPE_CHECKS: Checks = [
  [TYPE_DECLARATIONS, checkSupertypes],
  [TYPE_DECLARATIONS, checkSealedParents],
];

export const PERMITS_CHECKS: Checks = [[TYPE_DECLARATIONS, checkPermits]];
