import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { once } from '../../source/once.js';
import { fieldsOf, runGit } from '../files/git-command.js';
import { gitRootOf } from '../files/git-location.js';
import { foldersUpFrom, isFixtureUnder, isFolder, isWithin } from '../files/paths.js';
import { asBuffer, type ProjectView } from '../files/project-files.js';
import { orUndefined } from '../files/read.js';
import { Walker } from '../files/walk.js';
import { isOwnFile } from '../files/operations.js';
import { Repository } from '../git/repository.js';
import { StagedProject } from '../git/staged-project.js';

const GRADLE_FILES = ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'];
/** The folders that a build writes to, each with the files that mark such a build beside it. */
const BUILD_OUTPUT: ReadonlyMap<string, readonly string[]> = new Map([
  ['target', ['pom.xml']],
  ['build', GRADLE_FILES],
  ['.gradle', GRADLE_FILES],
]);

function withoutBuildOutput(paths: readonly string[], root: string): string[] {
  const all = new Set(paths);
  const isOutput = (folder: string): boolean =>
    isWithin(root, dirname(folder)) &&
    (BUILD_OUTPUT.get(basename(folder))?.some((name) => all.has(join(dirname(folder), name))) ?? false);
  const verdicts = new Map<string, boolean>();
  return paths.filter((path) => {
    const folder = dirname(path);
    if (!verdicts.has(folder)) verdicts.set(folder, foldersUpFrom(folder).some(isOutput));
    return !verdicts.get(folder);
  });
}

/** All files of the project, sources or not, as the earlier steps of a run have left them. Paths are absolute. */
export class FileTree {
  readonly #staged: StagedProject | undefined;

  constructor(private readonly view: ProjectView) {
    this.#staged = view.base.kind === 'index' ? new StagedProject(new Repository(view.base.top)) : undefined;
  }

  /** Without links, ignored files and what a build has written. */
  readonly paths = once((): ReadonlySet<string> => {
    const { root, overlay, removed } = this.view;
    const stored = this.#storedPaths().filter(
      (path) => isWithin(root, path) && !isFixtureUnder(root, path) && !isOwnFile(path),
    );
    return new Set([...withoutBuildOutput(stored, root), ...overlay.keys()].filter((path) => !removed?.has(path)));
  });

  bytesAt(path: string): Buffer {
    const held = this.view.overlay.get(path) ?? this.#staged?.bytesAt(path);
    return held ? Buffer.from(asBuffer(held)) : readFileSync(path);
  }

  /** Why no new file can have this path, if there is a reason. An ignored file is in the way like any other. */
  whyNotFree(path: string): string | undefined {
    const { root, base } = this.view;
    if (!isWithin(root, path) || path === root) return 'lies outside the project';
    const folders = foldersUpFrom(dirname(path)).filter((folder) => isWithin(root, folder));
    if ([path, ...folders].some((part) => basename(part).toLowerCase() === '.git')) return "lies in git's own folder";
    if (this.paths().has(path)) return 'exists';
    if (folders.some((folder) => this.paths().has(folder))) return 'would lie inside a file';
    if (base.kind === 'nothing') return undefined;
    if (orUndefined(() => lstatSync(path))) return 'exists';
    const nearest = folders.find((folder) => existsSync(folder)) ?? root;
    if (!isFolder(nearest)) return 'would lie inside a file';
    return realpathSync.native(nearest) === nearest ? undefined : 'lies behind a symbolic link';
  }

  /** Those of the paths that git would not take into a commit. */
  ignoredAmong(paths: readonly string[]): string[] {
    const top = paths.length > 0 && this.view.base.kind === 'disk' ? gitRootOf(this.view.root) : undefined;
    const input = paths.map((path) => `${path}\0`).join('');
    // git fails if it ignores none.
    return (top && orUndefined(() => fieldsOf(runGit(top, ['check-ignore', '-z', '--stdin'], { input })))) || [];
  }

  /** The links and ignored files that lie directly in a folder. */
  unlistedIn(folder: string): string[] {
    const { base, removed } = this.view;
    const entries = base.kind === 'disk' ? orUndefined(() => readdirSync(folder, { withFileTypes: true })) : undefined;
    const paths = (entries ?? []).filter((entry) => !entry.isDirectory()).map(({ name }) => join(folder, name));
    return paths.filter((path) => !this.paths().has(path) && !removed?.has(path));
  }

  #storedPaths(): string[] {
    const staged = this.#staged;
    if (staged) return staged.tracked().filter((path) => staged.fileAt(path)?.isLink === false);
    const found = this.view.base.kind === 'disk' ? new Walker({ accepts: () => true }).filesUnder(this.view.root) : [];
    return found.filter(({ path, realPath }) => path === realPath).map(({ path }) => path);
  }
}
