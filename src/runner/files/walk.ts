import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { IgnoreRules } from './ignore-rules.js';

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
  readonly onUnreadable?: (folder: string, error: unknown) => void;
}

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules']);

function inFolder(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** The target of a symbolic link; undefined if it is broken or loops. */
function follow(path: string): { realPath: string; isFolder: boolean; isFile: boolean } | undefined {
  try {
    const stats = statSync(path);
    return { realPath: realpathSync.native(path), isFolder: stats.isDirectory(), isFile: stats.isFile() };
  } catch {
    return undefined;
  }
}

/** The files under a folder that git does not ignore. Links are followed, and no folder is entered twice. */
export function walk(start: string, { accepts, excluded = IgnoreRules.none, onUnreadable }: WalkSettings): FoundFile[] {
  const found: FoundFile[] = [];
  const entered = new Set<string>();
  const linked: (() => void)[] = [];

  function visitEntry(folder: FoundFile, entry: Dirent, rules: IgnoreRules): void {
    const path = inFolder(folder.path, entry.name);
    const isLink = entry.isSymbolicLink();
    const target = isLink
      ? follow(path)
      : {
          realPath: folder.path === folder.realPath ? path : inFolder(folder.realPath, entry.name),
          isFolder: entry.isDirectory(),
          isFile: entry.isFile(),
        };
    if (!target || !(target.isFolder ? !NEVER_ENTERED.has(entry.name) : target.isFile && accepts(entry.name))) return;
    if (rules.ignores(path, target.isFolder) || excluded.ignores(path, target.isFolder)) return;
    const place = { path, realPath: target.realPath };
    if (!target.isFolder) found.push(place);
    else if (isLink) linked.push(() => visitFolder(place, rules.inside(path)));
    else visitFolder(place, rules.inside(path));
  }

  function visitFolder(folder: FoundFile, outer: IgnoreRules): void {
    if (entered.has(folder.realPath)) return;
    entered.add(folder.realPath);
    let entries: Dirent[];
    try {
      entries = readdirSync(folder.path, { withFileTypes: true });
    } catch (error) {
      return onUnreadable?.(folder.path, error);
    }
    const rules = entries.some(({ name }) => name === '.gitignore') ? outer.withFile(folder.path, '.gitignore') : outer;
    for (const entry of entries) visitEntry(folder, entry, rules);
  }

  visitFolder({ path: start, realPath: realpathSync.native(start) }, IgnoreRules.above(start));
  // Linked folders come last, so that one which also has a direct path gets the ignore rules of that path.
  for (const visit of linked) visit();
  return found;
}
