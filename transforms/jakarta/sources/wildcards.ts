/** Imports on demand, whose packages do not hold the same classes after the move. */

import { type Analysis, qualifierOf, type Root, simpleNameOf, type Type, type TypeReference } from 'jvmshift';
import { apiOf, COMMON_ANNOTATIONS, newNameOf, SHARED_PACKAGE } from '../packages.js';
import type { WrittenName } from './written-names.js';

const JSR_305 = `CheckForNull CheckForSigned CheckReturnValue Detainted MatchesPattern Nonnegative Nonnull Nullable
  OverridingMethodsMustInvokeSuper ParametersAreNonnullByDefault ParametersAreNullableByDefault PropertyKey RegEx Signed
  Syntax Tainted Untainted WillClose WillCloseWhenClosed WillNotClose`.split(/\s+/);

interface SimpleName {
  readonly name: string;
  readonly place: TypeReference;
  readonly type: Type | undefined;
}

/** The wanted simple names of types that the file uses without a single import. */
function unimportedNamesIn(root: Root, { types }: Analysis, isWanted: (name: string) => boolean): SimpleName[] {
  const imported = new Set([...root.imports()].map(({ name, alias }) => alias ?? simpleNameOf(name)));
  return root.typeReferences().flatMap((place) => {
    const [name = ''] = place.name.split('.');
    return isWanted(name) && !imported.has(name) ? { name, place, type: types.resolveTypeName(name, place.node) } : [];
  });
}

function mayBeInSharedPackage({ type }: SimpleName): boolean {
  return !type || type.kind === 'unknown' || (type.kind === 'class' && qualifierOf(type.name) === SHARED_PACKAGE);
}

/**
 * `import javax.annotation.*` may bring in JSR 305 too. Then it stays, and the classes that move get imports of their
 * own: Jakarta EE 10 has a `Nullable` as well, which a second wildcard would make ambiguous.
 */
export function sharedWildcardIn(root: Root, analysis: Analysis): WrittenName[] {
  const wildcard = [...root.imports()].find(({ name }) => name === `${SHARED_PACKAGE}.*`);
  if (!wildcard) return [];
  const usedOf = (names: readonly string[]): string[] =>
    unimportedNamesIn(root, analysis, (name) => names.includes(name))
      .filter(mayBeInSharedPackage)
      .map(({ name }) => `${SHARED_PACKAGE}.${name}`);
  const moving = usedOf(COMMON_ANNOTATIONS);
  const isShared = usedOf(JSR_305).length > 0;
  const [name] = moving;
  if (name === undefined) return [];
  const rewrite = (message: string): void => {
    if (!isShared) return wildcard.rename(newNameOf(SHARED_PACKAGE), message);
    wildcard.node.change(message, () => new Set(moving).forEach((each) => root.addImport(newNameOf(each))));
  };
  return [{ name, isImport: true, place: wildcard.node, rewrite }];
}

/** An unused `import javax.annotation.*` stops compiling when the last class of that package leaves the classpath. */
export function removeUnusedSharedWildcard(root: Root, analysis: Analysis): void {
  const wildcards = root.imports().filter(({ name }) => name === `${SHARED_PACKAGE}.*`);
  if (wildcards.size() === 0 || analysis.types.classNamed(`${SHARED_PACKAGE}.Nonnull`)) return;
  const isInPackage = (name: string): boolean => COMMON_ANNOTATIONS.includes(name) || JSR_305.includes(name);
  if (!unimportedNamesIn(root, analysis, isInPackage).some(mayBeInSharedPackage))
    wildcards.remove(`${SHARED_PACKAGE} may leave the classpath, and nothing uses this import`);
}

/**
 * Jakarta EE 9 has classes that older versions lack, such as `jakarta.persistence.Index`. One that another wildcard
 * supplies under the same name gets a single import, or it would become ambiguous (JLS 6.5.5.1).
 */
export function importNamesThatWouldClash(root: Root, analysis: Analysis, moving: readonly string[]): void {
  const wildcards = [...root.imports()].flatMap(({ name }) => (name.endsWith('.*') ? qualifierOf(name) : []));
  const newPackages = wildcards.filter((name) => moving.includes(name)).map(newNameOf);
  if (newPackages.length === 0) return;
  const isTaken = (name: string): boolean => newPackages.some((each) => analysis.types.classNamed(`${each}.${name}`));
  const clashing = unimportedNamesIn(root, analysis, isTaken).flatMap(({ type }) => {
    if (type?.kind !== 'class' || apiOf(type.name)) return [];
    const home = qualifierOf(type.name);
    return wildcards.includes(home) && home !== root.packageName && !newPackages.includes(home) ? type.name : [];
  });
  for (const name of new Set(clashing)) root.addImport(name, { evenIfCovered: true });
}
