import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { gitRootOf } from './git-location.js';
import { IgnoreRules } from './ignore-rules.js';
import { isWithin } from './paths.js';
import { buildRootOf, projectRootOf } from './project-root.js';
import { WorkTree } from './work-tree.js';

export interface FoundFile {
  /** Absolute, as it was reached. */
  readonly path: string;
  /** With all links resolved. */
  readonly realPath: string;
}

export interface WalkSettings {
  readonly accepts: (fileName: string) => boolean;
  /** The user's own rules, beside git's. */
  readonly excluded?: IgnoreRules;
  /** Other nested repositories are never entered. */
  readonly entersSubmodules?: boolean;
  readonly onUnreadable?: (folder: string, error: unknown) => void;
  /** Called for each nested repository that is not entered. */
  readonly onNested?: (folder: string, isSubmodule: boolean) => void;
  readonly warn?: (message: string) => void;
}

/** What decides about the entries of a folder. */
interface Scope {
  /** Undefined outside a repository. */
  readonly tree: WorkTree | undefined;
  readonly rules: IgnoreRules;
  /** The folder itself is ignored, so only its tracked files count. */
  readonly isIgnored: boolean;
}

interface Entry extends FoundFile {
  readonly isFolder: boolean;
  readonly isFile: boolean;
}

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules']);

function inFolder(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** The target of a symbolic link; undefined if it is broken or loops. */
function follow(path: string): Entry | undefined {
  try {
    const stats = statSync(path);
    return { path, realPath: realpathSync.native(path), isFolder: stats.isDirectory(), isFile: stats.isFile() };
  } catch {
    return undefined;
  }
}

/** Finds the files that git tracks or does not ignore. Links are followed, and nested repositories left out. */
export class Walker {
  readonly #trees = new Map<string, WorkTree>();
  #found: FoundFile[] = [];
  #entered = new Set<string>();
  #linked: (readonly [FoundFile, Scope])[] = [];

  constructor(private readonly settings: WalkSettings) {}

  /** No folder is entered twice. */
  filesUnder(start: string): FoundFile[] {
    [this.#found, this.#entered, this.#linked] = [[], new Set(), []];
    const realPath = realpathSync.native(start);
    const top = gitRootOf(realPath);
    const tree = top === undefined ? undefined : this.#treeAt(top);
    const rules = (tree?.rules ?? IgnoreRules.none).downTo(start, projectRootOf([start], process.cwd()));
    this.#visitFolder({ path: start, realPath }, { tree, rules, isIgnored: false }, true);
    // Linked folders come last, so that one which also has a direct path gets the ignore rules of that path.
    for (const [folder, scope] of this.#linked) this.#visitFolder(folder, scope);
    return this.#found;
  }

  #treeAt(top: string): WorkTree {
    const tree = this.#trees.get(top) ?? new WorkTree(top);
    this.#trees.set(top, tree);
    return tree;
  }

  #visitFolder(folder: FoundFile, outer: Scope, isStart = false): void {
    if (this.#entered.has(folder.realPath)) return;
    this.#entered.add(folder.realPath);
    let entries: Dirent[];
    try {
      entries = readdirSync(folder.path, { withFileTypes: true });
    } catch (error) {
      return this.settings.onUnreadable?.(folder.path, error);
    }
    const has = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
    const scope = !isStart && has('.git') ? this.#scopeOfRepository(folder, outer) : outer;
    if (!scope) return;
    const inner = has('.gitignore') ? { ...scope, rules: scope.rules.withFile(folder.path) } : scope;
    for (const entry of entries) this.#visitEntry(folder, entry, inner);
  }

  /** Undefined for a repository that is left out. */
  #scopeOfRepository({ path, realPath }: FoundFile, outer: Scope): Scope | undefined {
    const isSubmodule = outer.tree?.isSubmodule(realPath) ?? false;
    // A folder that is in no repository and no build merely holds projects, side by side.
    const isNested = outer.tree !== undefined || buildRootOf(dirname(path)) !== undefined;
    if (isNested && !(isSubmodule && this.settings.entersSubmodules)) {
      this.settings.onNested?.(path, isSubmodule);
      return undefined;
    }
    const tree = this.#treeAt(realPath);
    return { tree, rules: tree.rules, isIgnored: false };
  }

  #visitEntry(folder: FoundFile, dirent: Dirent, scope: Scope): void {
    const { accepts, excluded } = this.settings;
    const { name } = dirent;
    const path = inFolder(folder.path, name);
    const ownPath = folder.path === folder.realPath ? path : inFolder(folder.realPath, name);
    const isLink = dirent.isSymbolicLink();
    const entry = isLink
      ? follow(path)
      : { path, realPath: ownPath, isFolder: dirent.isDirectory(), isFile: dirent.isFile() };
    if (!entry || !(entry.isFolder ? !NEVER_ENTERED.has(name) : entry.isFile && accepts(name))) return;
    if (excluded?.ignores(path, entry.isFolder) || (isLink && leadsIntoNested(entry, scope))) return;
    const { tree, rules } = scope;
    const place = { path, realPath: entry.realPath };
    // Looking a file up in the index is several times quicker than matching it with the rules.
    const isSpared = !entry.isFolder && !rules.isEmpty && tree?.tracks(ownPath);
    const isIgnored = !isSpared && (scope.isIgnored || rules.ignores(path, entry.isFolder));
    if (isIgnored && !this.#isTracked(ownPath, tree)) return;
    if (!entry.isFolder) return void this.#found.push(place);
    const inner = { tree, rules: isIgnored ? rules : rules.inside(path), isIgnored };
    if (isLink) this.#linked.push([place, inner]);
    else this.#visitFolder(place, inner);
  }

  #isTracked(path: string, tree: WorkTree | undefined): boolean {
    if (tree?.tracks(path)) return true;
    if (tree?.failure) this.settings.warn?.(`all that git ignores is left out, tracked or not: ${tree.failure}`);
    return false;
  }
}

/** Whether a link's target lies in a repository below the one that holds the link. */
function leadsIntoNested({ realPath }: Entry, { tree }: Scope): boolean {
  return tree !== undefined && isWithin(tree.top, realPath) && gitRootOf(realPath) !== tree.top;
}
