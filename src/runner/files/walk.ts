import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { gitRootOf, isInNestedRepository } from './git-location.js';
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
  /** Called with the real path of each folder, before it is listed. */
  readonly onFolder?: (folder: string) => void;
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

  constructor(private readonly settings: WalkSettings) {}

  filesUnder(start: string): FoundFile[] {
    return new Walk(start, this.settings, (top) => this.#treeAt(top)).run();
  }

  #treeAt(top: string): WorkTree {
    const tree = this.#trees.get(top) ?? new WorkTree(top);
    this.#trees.set(top, tree);
    return tree;
  }
}

/** One walk, which enters no folder twice. It goes from the start's real path, since git's rules are about that. */
class Walk {
  readonly #realStart: string;
  readonly #found: FoundFile[] = [];
  readonly #entered = new Set<string>();
  readonly #linked: (readonly [FoundFile, Scope])[] = [];

  constructor(
    private readonly start: string,
    private readonly settings: WalkSettings,
    private readonly treeAt: (top: string) => WorkTree,
  ) {
    this.#realStart = realpathSync.native(start);
  }

  run(): FoundFile[] {
    const path = this.#realStart;
    const top = gitRootOf(path);
    const tree = top === undefined ? undefined : this.treeAt(top);
    const rules = (tree?.rules ?? IgnoreRules.none).downTo(path, top ?? projectRootOf([path], process.cwd()));
    this.#visitFolder({ path, realPath: path }, { tree, rules, isIgnored: false });
    // Linked folders come last, so that one which also has a direct path gets the ignore rules of that path.
    for (const [folder, scope] of this.#linked) this.#visitFolder(folder, scope);
    return this.#found;
  }

  /** The path from the start as the caller has named it. */
  #asReached(path: string): string {
    return this.start === this.#realStart ? path : join(this.start, path.slice(this.#realStart.length));
  }

  #visitFolder(folder: FoundFile, outer: Scope): void {
    if (this.#entered.has(folder.realPath)) return;
    this.#entered.add(folder.realPath);
    this.settings.onFolder?.(folder.realPath);
    let entries: Dirent[];
    try {
      entries = readdirSync(folder.path, { withFileTypes: true });
    } catch (error) {
      return this.settings.onUnreadable?.(this.#asReached(folder.path), error);
    }
    const has = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
    const isOtherRepository = folder.realPath !== outer.tree?.top && has('.git');
    const scope = isOtherRepository ? this.#scopeOfRepository(folder, outer) : outer;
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
      this.settings.onNested?.(this.#asReached(path), isSubmodule);
      return undefined;
    }
    const tree = this.treeAt(realPath);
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
    if (excluded?.ignores(this.#asReached(path), entry.isFolder) || (isLink && leadsIntoNested(entry, scope))) return;
    const { tree, rules } = scope;
    // Looking a file up in the index is several times quicker than matching it with the rules.
    const isSpared = !entry.isFolder && !rules.isEmpty && tree?.tracks(ownPath);
    const isIgnored = !isSpared && (scope.isIgnored || rules.ignores(path, entry.isFolder));
    if (isIgnored && !this.#isTracked(ownPath, tree)) return;
    if (!entry.isFolder) return void this.#found.push({ path: this.#asReached(path), realPath: entry.realPath });
    const inner = { tree, rules: isIgnored ? rules : rules.inside(path), isIgnored };
    if (isLink) this.#linked.push([entry, inner]);
    else this.#visitFolder(entry, inner);
  }

  #isTracked(path: string, tree: WorkTree | undefined): boolean {
    if (tree?.tracks(path)) return true;
    if (tree?.failure) this.settings.warn?.(`all that git ignores is left out, tracked or not: ${tree.failure}`);
    return false;
  }
}

/** Whether a link's target lies in a repository below the one that holds the link. */
function leadsIntoNested({ realPath }: Entry, { tree }: Scope): boolean {
  return tree !== undefined && isWithin(tree.top, realPath) && isInNestedRepository(tree.top, realPath);
}
