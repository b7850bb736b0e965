import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { messageOf } from '../../source/errors.js';
import { fieldsOf, runGit } from './git-command.js';
import { commonGitFolderOf, gitFolderOf, isLinkedWorktree } from './git-location.js';
import { IgnoreRules } from './ignore-rules.js';
import { relativePath } from './paths.js';
import { orUndefined } from './read.js';

/** The last value of each setting, by its name in lower case. Git fails if none is set. */
function settingsOf(top: string): Map<string, string> {
  const args = ['config', '-z', '--path', '--get-regexp', '^core\\.(excludesfile|ignorecase)$'];
  const entries = orUndefined(() => fieldsOf(runGit(top, args))) ?? [];
  return new Map(entries.map((entry) => entry.split('\n', 2) as [name: string, value: string]));
}

function defaultExcludesFile(): string {
  const { XDG_CONFIG_HOME, HOME } = process.env;
  return join(XDG_CONFIG_HOME || join(HOME || homedir(), '.config'), 'git/ignore');
}

/** What git knows of a working tree, as far as it decides which files are sources. It works without git, too. */
export class WorkTree {
  /** The rules that hold before any .gitignore. */
  readonly rules: IgnoreRules;
  /** Why git could not list the tracked files, once it was asked. */
  failure: string | undefined;
  readonly #ignoresCase: boolean;
  #tracked: ReadonlySet<string> | undefined;

  constructor(readonly top: string) {
    const settings = settingsOf(top);
    this.#ignoresCase = /^(true|yes|on|1)$/i.test(settings.get('core.ignorecase') ?? '');
    this.rules = IgnoreRules.empty(this.#ignoresCase)
      .withFile(top, resolve(top, settings.get('core.excludesfile') ?? defaultExcludesFile()))
      .withFile(top, join(commonGitFolderOf(top), 'info/exclude'));
  }

  /** Whether git's index has this file, or a file in this folder. */
  tracks(path: string): boolean {
    this.#tracked ??= this.#listTracked();
    return this.#tracked.has(this.#folded(relativePath(this.top, path)));
  }

  /** Whether a folder with a `.git` of its own is part of this project. A worktree is a second copy of it. */
  isSubmodule(folder: string): boolean {
    return !isLinkedWorktree(folder) && this.tracks(folder);
  }

  /** On macOS the disk may also spell an accented letter as two characters, where the index has one. */
  #folded(names: string): string {
    return this.#ignoresCase ? names.normalize().toLowerCase() : names;
  }

  #listTracked(): Set<string> {
    const tracked = new Set<string>();
    for (const file of this.#trackedFiles()) {
      for (let name = file; name !== '' && !tracked.has(name); name = parentOf(name)) tracked.add(name);
    }
    return tracked;
  }

  #trackedFiles(): string[] {
    if (!existsSync(join(gitFolderOf(this.top), 'index'))) return [];
    try {
      return this.#folded(runGit(this.top, ['ls-files', '-z']).toString()).split('\0');
    } catch (error) {
      this.failure = messageOf(error).split('\n', 1)[0];
      return [];
    }
  }
}

function parentOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('/')));
}
