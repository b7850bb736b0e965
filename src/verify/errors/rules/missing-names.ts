import { Jdk } from '../../../project/binary/jdk.js';
import { notFound, upperBounds } from '../../../project/model/forms.js';
import { linearization } from '../../../project/model/hierarchy.js';
import type { ClassInfo, Type } from '../../../project/model/model.js';
import { once } from '../../../source/once.js';
import { importParts, importsOf } from '../../../syntax/declarations.js';
import { TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import { qualifierOf, simpleNameOf } from '../../../syntax/names.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { gapInMembers } from '../../../types/algebra/members.js';
import type { Context } from '../../../types/context.js';
import { enclosingClasses } from '../../../types/scopes/environment.js';
import type { Checker } from '../checker.js';
import { className } from '../wording.js';

/** Far enough ahead to be the newest release that the JDK's data holds. */
const NEWEST_RELEASE = 99;

const COMMON_PACKAGES = [
  'lang',
  'util',
  'util/concurrent',
  'util/function',
  'util/stream',
  'io',
  'nio/file',
  'math',
  'time',
];

/** The names of the members of the JDK's most used classes. */
export const commonMemberNames = once((): ReadonlySet<string> => {
  const jdk = new Jdk(NEWEST_RELEASE);
  const classes = COMMON_PACKAGES.flatMap((folder) => jdk.classesIn(`java/${folder}`));
  return new Set(classes.flatMap((name) => jdk.load(name)?.members.map((member) => member.name) ?? []));
});

function binaryNameOf(canonicalName: string): string {
  const classAt = canonicalName.search(/(?<=\.)\p{Lu}/u);
  const [folder, name] = [canonicalName.slice(0, classAt), canonicalName.slice(classAt)];
  return folder.replaceAll('.', '/') + name.replaceAll('.', '$');
}

function firstReleaseWith(context: Context, has: (jdk: Jdk) => boolean): number | undefined {
  let { release } = context.scope;
  if (!has(new Jdk(NEWEST_RELEASE)) || has(new Jdk(release))) return undefined;
  while (!has(new Jdk(release))) release++;
  return release;
}

export function tooNew(context: Context, what: string, release: number): string {
  return `${what} needs Java ${release}, and this file is compiled for Java ${context.scope.release}`;
}

/** The classes whose members a value of this type has. */
export function classesOf(type: Type): ClassInfo[] {
  return upperBounds(type).flatMap((bound) =>
    bound.kind === 'class' && bound.info ? linearization(bound.info).flatMap(({ info }) => info ?? []) : [],
  );
}

export function memberNamesOf(classes: readonly ClassInfo[], kind: 'method' | 'field'): string[] {
  return classes.flatMap((info) => (kind === 'method' ? info.methods : info.fields).map(({ name }) => name));
}

export function reportMissingMember(
  checker: Checker,
  node: SyntaxNode,
  site: Type,
  name: string,
  kind: 'method' | 'field',
): void {
  const { context } = checker;
  const classes = classesOf(site);
  const [owner = context.classNamed('java.lang.Object')] = classes;
  const isIt = (member: { name: string; signature: string }): boolean =>
    member.name === name && member.signature.includes('(') === (kind === 'method');
  const ofJdk = classes.filter(({ origin }) => origin === 'jdk').map((info) => binaryNameOf(info.name));
  const release = firstReleaseWith(context, (jdk) => ofJdk.some((each) => jdk.load(each)?.members.some(isIt)));
  if (release && owner) checker.error(node, 'newer-api', tooNew(context, `${className(owner)}.${name}`, release));
  else checker.undeclared(node, { name, kind, owner, declared: () => memberNamesOf(classes, kind) });
}

function findClassNames(_: Context, root: SyntaxNode): string[] {
  const imports = importsOf(root).map(importParts);
  const declared = root.descendants(TYPE_DECLARATIONS).flatMap((declaration) => declaration.field('name')?.text ?? []);
  return [...declared, ...imports.filter(({ isWildcard }) => !isWildcard).map(({ name }) => simpleNameOf(name))];
}

/** The canonical names that a simple name would have if a wildcard import brought it in. */
function spellingsOf(context: Context, name: string): string[] {
  if (/^\p{Ll}.*\./u.test(name)) return [name];
  const imports = importsOf(context.scope.tree.root);
  const packages = imports.map(importParts).flatMap((parts) => (parts.isWildcard ? [parts.name] : []));
  return ['java.lang', ...packages].map((packageName) => `${packageName}.${name}`);
}

/** A missing library may add classes to a package that is at hand, and the imports show which libraries are missing. */
function findSplitPackage(context: Context, root: SyntaxNode): boolean {
  const imports = importsOf(root).map(importParts);
  const vendorOf = (name: string): string => name.split('.', 3).join('.');
  const missing = imports.filter(
    ({ name, isWildcard, isStatic }) => !isWildcard && !isStatic && !context.classNamed(name),
  );
  return imports.some(
    ({ name, isWildcard }) => isWildcard && missing.some((each) => vendorOf(each.name) === vendorOf(name)),
  );
}

function mayComeFromLibrary(context: Context, name: string): boolean {
  const { scope, isGroovy } = context;
  const isSimple = /^\p{Lu}/u.test(name);
  if (isSimple && context.once(findSplitPackage, scope.tree.root, false)) return true;
  if (!isGroovy) return false;
  // Groovy's compiler brings its own classes, and whatever runs a script, as Gradle does, may import more.
  if (/^(groovy\w*|org\.(codehaus|apache)\.groovy)\./.test(name) || (isSimple && scope.classOf(scope.tree.root)))
    return true;
  // The header of a Groovy class sees its member classes.
  return (
    isSimple &&
    (!context.classNamed('groovy.transform.CompileStatic') ||
      context.once(findClassNames, scope.tree.root, []).includes(name))
  );
}

export function reportMissingClass(checker: Checker, node: SyntaxNode, name: string): void {
  const { context } = checker;
  if (mayComeFromLibrary(context, name)) return checker.unchecked(node, notFound(name).reason);
  const spellings = spellingsOf(context, name).map(binaryNameOf);
  const release = firstReleaseWith(context, (jdk) => spellings.some((spelling) => jdk.has(spelling)));
  if (release) return checker.error(node, 'newer-api', tooNew(context, name, release));
  const declared = (): string[] => (qualifierOf(name) ? [] : context.once(findClassNames, context.scope.tree.root, []));
  checker.undeclared(node, { name, kind: 'class', declared });
}

/** Why a class may have member classes that the index lacks, such as the builder that Lombok generates. */
export function mayHaveMoreClasses(info: ClassInfo | undefined): string | undefined {
  return info && gapInMembers(info)?.reason;
}

function whyClassMayExist(context: Context, node: SyntaxNode, name: string): string | undefined {
  const owner = qualifierOf(name) ? context.scope.resolveTypeName(qualifierOf(name), node) : undefined;
  if (owner) return owner.kind === 'class' ? mayHaveMoreClasses(owner.info) : undefined;
  return /^\p{Ll}.*\./u.test(name) ? undefined : enclosingClasses(context, node).map(mayHaveMoreClasses).find(Boolean);
}

/** Gives the type that a name stands for, and reports if there is none. A missing import is reported where it stands. */
export function checkClassName(checker: Checker, node: SyntaxNode, name: string): Type | undefined {
  const { context } = checker;
  const type = context.scope.resolveTypeName(name, node);
  const isQualifiedMiss = type?.kind === 'class' && !type.info && type.name === name && name.includes('.');
  if (type && type.kind !== 'unknown' && !isQualifiedMiss) {
    if (type.kind === 'class' && !type.info) checker.unchecked(node, notFound(type.name).reason);
    return type;
  }
  const reason = type?.kind === 'unknown' ? type.reason : whyClassMayExist(context, node, name);
  if (reason?.startsWith(`${name} may be `) && !context.isGroovy) checker.error(node, 'ambiguous-name', reason);
  else if (reason) checker.unchecked(node, reason);
  else reportMissingClass(checker, node, name);
  return undefined;
}
