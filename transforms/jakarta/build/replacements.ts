/** Replaces the javax artifacts that the build declares. */

import { type BuildDeclaration, compareVersions, type ProjectFile } from 'jvmshift';
import { dirname, sep } from 'node:path';
import { isExcepted } from '../packages.js';
import {
  type Artifact,
  artifactFor,
  ARTIFACTS,
  companionsOf,
  coordinatesOf,
  isJavaxArtifact,
  PLATFORMS,
} from '../artifacts.js';
import { isOnJavax } from './frameworks.js';
import type { Migration } from './migration.js';
import type { FileUse } from './usage.js';

function isServedBy(artifact: Artifact, { api }: FileUse): boolean {
  return api ? artifact.provides.includes(api) : PLATFORMS.includes(artifact);
}

function isBelow(use: FileUse, buildFile: ProjectFile): boolean {
  return use.file.absolutePath.startsWith(dirname(buildFile.absolutePath) + sep);
}

/** What still needs the javax classes of a declaration. */
function holderOf(declaration: BuildDeclaration, artifact: Artifact, migration: Migration): string | undefined {
  const { uses, frameworks, project } = migration;
  const reaches = (use: FileUse): boolean =>
    (declaration.role === 'catalog' || isBelow(use, declaration.file)) &&
    project.analysis.index.dependenciesOf(use.file.absolutePath).some(({ name }) => name === declaration.name);
  const use = uses.find((each) => !each.moves && isServedBy(artifact, each) && reaches(each));
  if (use) return `${use.file.path} still uses ${use.name}`;
  const user = frameworks.find(
    ({ framework, declaration: { version } }) =>
      framework.needs && framework.needs === artifact.provides[0] && isOnJavax(framework, version) !== false,
  );
  return user && `${user.declaration.name} needs it`;
}

/** A parent or BOM from outside gives it its version. If code that moves compiled against it, that is a javax one. */
function needsOwnVersion({ file, version, role }: BuildDeclaration, artifact: Artifact, migration: Migration): boolean {
  const { builds, frameworks, uses, project } = migration;
  if (version !== undefined || role !== 'module') return false;
  // These will give the right version once they are upgraded.
  const hasBom = builds.find({ dependency: 'jakarta.platform:jakarta.jakartaee-bom' }).length > 0;
  if (hasBom || frameworks.some(({ framework }) => framework.managesApis)) return false;
  const resolved = project.analysis.index.dependenciesOf(file.absolutePath).find(({ name }) => name === artifact.name);
  if (resolved?.version) return isJavaxArtifact(resolved);
  return uses.some((use) => use.moves && isServedBy(artifact, use) && isBelow(use, file));
}

function isOutdated(declaration: BuildDeclaration, artifact: Artifact, migration: Migration): boolean {
  const { options } = migration;
  const { version } = declaration;
  if (declaration.role === 'build') return false;
  if (isJavaxArtifact(declaration) || needsOwnVersion(declaration, artifact, migration)) return true;
  return options.ee === '10' && version !== undefined && compareVersions(version, artifact.versions[10]) < 0;
}

function replaceAll(pattern: string, artifact: Artifact, migration: Migration): void {
  const { builds, edition } = migration;
  const where = (declaration: BuildDeclaration): boolean =>
    isOutdated(declaration, artifact, migration) && !holderOf(declaration, artifact, migration);
  const replaced = builds.find({ dependency: pattern, where });
  if (replaced.length === 0 && pattern === artifact.name) return;
  builds.replace({ dependency: pattern, where }, coordinatesOf(artifact, edition));
  for (const companion of companionsOf(artifact, edition)) {
    for (const { file } of replaced.filter(({ role }) => role === 'module'))
      builds.moduleIn(file)?.addDependency(coordinatesOf(companion, edition), { beside: artifact.name });
  }
}

/** A declaration that is still needed stays, and gets its successor beside it if some code moves. */
function keep(declaration: BuildDeclaration, artifact: Artifact, migration: Migration): (() => void) | undefined {
  const { builds, edition, uses } = migration;
  const { file, name, role } = declaration;
  const holder = holderOf(declaration, artifact, migration);
  if (role === 'build') {
    file.report(`${name} is on the classpath of a plugin, and was left`, { at: declaration, certain: false });
    return undefined;
  }
  const isWanted = uses.some((use) => use.moves && isServedBy(artifact, use) && isBelow(use, file));
  if (!holder || role !== 'module') return undefined;
  if (name === artifact.name) {
    const advice = isWanted ? `; the code that has moved needs its version ${artifact.versions[edition]}` : '';
    file.report(`this version of ${name} has the javax classes, and stays because ${holder}${advice}`, {
      at: declaration,
    });
    return undefined;
  }
  file.report(`${name} stays, because ${holder}`, { at: declaration, certain: false });
  return isWanted
    ? () => builds.moduleIn(file)?.addDependency(coordinatesOf(artifact, edition), { beside: name })
    : undefined;
}

export function replaceArtifacts(migration: Migration): void {
  const { builds, options } = migration;
  const isAskedFor = (artifact: Artifact): boolean => {
    const [api] = artifact.provides;
    return !api || PLATFORMS.includes(artifact) || !isExcepted(api, options.except);
  };
  for (const artifact of ARTIFACTS.filter(isAskedFor)) {
    for (const pattern of [...artifact.replaces, artifact.name]) replaceAll(pattern, artifact, migration);
  }
  const left = builds.find({ dependency: '*', where: isJavaxArtifact });
  // A declaration's range holds only until its file is edited, so all are reported before anything is added.
  const additions = left.flatMap((declaration) => {
    const artifact = artifactFor(declaration.name);
    return (
      (artifact && declaration.file.selected && isAskedFor(artifact) && keep(declaration, artifact, migration)) || []
    );
  });
  for (const add of additions) add();
}
