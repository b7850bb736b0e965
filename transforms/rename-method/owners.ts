/** The class that `--method` names, and the mistakes that a user can make in naming it. */

import {
  classOf,
  didYouMean,
  type MethodSet,
  type ProjectAnalysis,
  type ProjectSearch,
  type ReadOnlyAnalysis,
  signatureOf,
  simpleOwnerOf,
  UsageError,
} from 'jvmshift';
import { type Renaming, renamingOf, takesParametersOf } from './renaming.js';

/** A class of the project that the pattern names. */
interface Owner {
  readonly name: string;
  /** Of its methods that have the old name. */
  readonly signatures: readonly string[];
  readonly methodNames: readonly string[];
  /** It has what the pattern describes under the new name, as after an earlier run. */
  readonly isRenamed: boolean;
}

const MOST_SUGGESTED = 10;

function ownersIn(analysis: ReadOnlyAnalysis, { pattern, name, to }: Renaming): Owner[] {
  return analysis
    .declaredClasses()
    .filter(({ info }) => pattern.matchesOwner(info.name))
    .map(({ info }) => ({
      name: info.name,
      signatures: analysis.allMethodsNamed(info, name).map(signatureOf),
      methodNames: info.methods.map((method) => method.name),
      isRenamed: analysis.allMethodsNamed(info, to).some((method) => takesParametersOf(pattern, method)),
    }));
}

export function ownersOf(project: ProjectAnalysis, renaming: Renaming): ProjectSearch<Owner> {
  const simpleName = simpleOwnerOf(renaming.pattern);
  const names = simpleName === undefined ? [renaming.name, renaming.to] : [simpleName];
  const paths = new Set(names.flatMap((name) => project.index.filesDeclaring(name)));
  return project.inFiles([...paths].sort(), (file) => ownersIn(file, renamingOf(renaming, file.types)));
}

/** What is known of a class that the project does not declare. The first file that can see it tells. */
function libraryOwner(
  project: ProjectAnalysis,
  { pattern, name, to }: Renaming,
): 'jdk without the new name' | 'used' | undefined {
  const simpleName = simpleOwnerOf(pattern);
  if (simpleName === undefined || pattern.owner.includes('*')) return 'used';
  const namingIt = project.index.filesUsing([simpleName]);
  for (const path of [...namingIt, ...project.index.filesUsing([name, to])]) {
    const [owner] = project.inFiles([path], (file) => {
      const inScope = file.types.resolveTypeName(pattern.owner, file.root);
      const info = file.types.classNamed(pattern.owner) ?? (inScope && classOf(inScope));
      return info ? [{ isFixed: info.origin === 'jdk' && file.allMethodsNamed(info, to).length === 0 }] : [];
    }).found;
    if (owner) return owner.isFixed ? 'jdk without the new name' : 'used';
  }
  return namingIt.length > 0 ? 'used' : undefined;
}

function mistake(cause: string, signatures: readonly string[]): UsageError {
  const listed = [...new Set(signatures)].slice(0, MOST_SUGGESTED).map((signature) => `'${signature}'`);
  return new UsageError(listed.length > 0 ? `${cause}; there is ${listed.join(', ')}` : cause);
}

/** Finding nothing is a mistake, unless the method has its new name already or belongs to a library. */
export function checkOwners(
  project: ProjectAnalysis,
  owners: readonly Owner[],
  family: MethodSet,
  renaming: Renaming,
): void {
  const { method, pattern, name, to } = renaming;
  const names = [...new Set(owners.map((owner) => owner.name))].sort();
  if (names.length > 1 && !pattern.owner.includes('*')) {
    throw new UsageError(`${pattern.owner} may be ${names.join(' or ')}; write it with its package`);
  }
  const library = owners.length === 0 ? libraryOwner(project, renaming) : undefined;
  if (library === 'jdk without the new name') {
    throw new UsageError(`${pattern.owner} has no method ${to}, and the JDK cannot be changed`);
  }
  if (library || family.keys.length > 0 || owners.some(({ isRenamed }) => isRenamed)) return;
  if (owners.length > 0) {
    const overloads = owners.flatMap(({ signatures }) => signatures);
    const hint =
      overloads.length > 0
        ? ''
        : didYouMean(
            name,
            owners.flatMap(({ methodNames }) => methodNames),
          );
    throw mistake(`no method matches '${method}'${hint}`, overloads);
  }
  const namesakes = project.overrideFamily(`* ${name}(..)`).members;
  throw mistake(
    `the project has and uses no class ${pattern.owner}`,
    namesakes.map(({ signature }) => signature),
  );
}
