import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { decode } from '../../source/encoding.js';
import { messageOf, nearest, UsageError } from '../../source/errors.js';
import { type Language, languageOf } from '../../syntax/language.js';
import { isInNestedRepository } from './git-location.js';
import { type GlobFilter, globFrom, globPredicate, withSlashes } from './globs.js';
import { IgnoreRules } from './ignore-rules.js';
import { foldersUpFrom, inCaseOfDisk, isFixtureUnder, isFolder, isWithin, relativePath } from './paths.js';
import { type FoundFile, Walker } from './walk.js';

export interface Located {
  /** Relative to the working directory, with `/`. */
  readonly path: string;
  readonly absolutePath: string;
}

/** A source file that is selected for a run. */
export interface Target extends Located {
  readonly language: Language;
}

/** Which files besides its targets a run may write, by their absolute paths. */
export interface Scope {
  mayChange(path: string): boolean;
  mayCreate(path: string): boolean;
}

export interface SelectionRules {
  readonly extensions?: readonly string[] | undefined;
  /** In the syntax of .gitignore, from the working directory. */
  readonly ignorePatterns?: readonly string[] | undefined;
  /** Files that hold such patterns. */
  readonly ignoreConfigs?: readonly string[] | undefined;
  readonly globs?: GlobFilter | undefined;
  /** Whether a transform of the run works on other files than sources, so that naming one is no mistake. */
  readonly takesOtherFiles?: boolean | undefined;
}

export interface Selection {
  /** In path order, each file once. */
  readonly targets: readonly Target[];
  readonly unreadable: readonly { readonly path: string; readonly error: string }[];
  readonly warnings: readonly string[];
  /** Whether a submodule was left out, whose files are nonetheless part of the project. */
  readonly omitsSubmodule?: boolean;
}

export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

/** A "did you mean" clause with the existing path that `path` is most likely a typo of, or an empty string. */
export function pathSuggestion(path: string, cwd: string): string {
  const absolute = resolve(cwd, path);
  let guess = foldersUpFrom(absolute).find(isFolder) ?? cwd;
  for (const segment of relative(guess, absolute).split(/[\\/]/)) {
    const match = isFolder(guess) ? nearest(segment, readdirSync(guess)) : undefined;
    if (match === undefined) return '';
    guess = join(guess, match);
  }
  return guess === absolute ? '' : `; did you mean "${relativePath(cwd, guess)}"?`;
}

function languageByExtensions(extensions: readonly string[] | undefined): (path: string) => Language | undefined {
  if (!extensions) return languageOf;
  const wanted = new Set(
    extensions.map((extension) =>
      extension
        .trim()
        .replace(/^\*?\./, '')
        .toLowerCase(),
    ),
  );
  return (path) => {
    const name = basename(path);
    const isPipeline = /^Jenkinsfile(\.|$)/.test(name) && languageOf(name) !== undefined;
    if (!wanted.has(extname(name).slice(1).toLowerCase()) && !(isPipeline && wanted.has('jenkinsfile')))
      return undefined;
    return languageOf(name) ?? (/\.(jav|jsh)\w*$|\.java\./i.test(name) ? 'java' : 'groovy');
  };
}

function readIgnoreConfig(file: string, cwd: string): string {
  const path = resolve(cwd, file);
  if (existsSync(path) && !statSync(path).isDirectory()) return decode(readFileSync(path)).text;
  throw new UsageError(`--ignore-config: there is no file "${file}"${pathSuggestion(file, cwd)}`);
}

function expandBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*?)(?<!\\)\{([^{}]*,[^{}]*)\}(.*)$/.exec(pattern) ?? [];
  return choices?.split(',').flatMap((choice) => expandBraces(`${before}${choice}${after}`)) ?? [pattern];
}

/** Translates a glob, which may have `{a,b}` or start with `./` or `cwd`, into the syntax of .gitignore. */
function ignoreLinesOf(written: string, cwd: string): string[] {
  const pattern = withSlashes(written);
  const inner = globFrom(cwd, pattern);
  if (inner !== pattern) return [pattern, ...expandBraces(inner)];
  return expandBraces(pattern.replace(/^(\.\.?\/)+/, '/'));
}

function exclusionsOf({ ignorePatterns = [], ignoreConfigs = [] }: SelectionRules, cwd: string): IgnoreRules {
  const fromFiles = ignoreConfigs.map((file) => readIgnoreConfig(file, cwd));
  const patterns = ignorePatterns.flatMap((pattern) => ignoreLinesOf(pattern, cwd));
  return IgnoreRules.none.with(cwd, [...fromFiles, ...patterns].join('\n'));
}

function globPredicateOf({ globs }: SelectionRules): (path: string) => boolean {
  return globs ? globPredicate(globs) : () => true;
}

/** The target that a file would be, or undefined if the rules leave it out. The file need not exist. */
export function targetChooser(rules: SelectionRules, cwd: string): (file: FoundFile) => Target | undefined {
  const languageFor = languageByExtensions(rules.extensions);
  const excluded = exclusionsOf(rules, cwd);
  const passesGlobs = globPredicateOf(rules);
  return ({ path, realPath }) => {
    const language = languageFor(path);
    // git apply and patch refuse a path through a link, so the real path is shown if it lies under `cwd`.
    const shown = isWithin(cwd, realPath) ? realPath : path;
    const isWanted = (name: string): boolean => !excluded.ignores(name, false) && passesGlobs(name);
    if (!language || !isWanted(path) || (shown !== path && !isWanted(shown))) return undefined;
    return { path: relativePath(cwd, shown), absolutePath: realPath, language };
  };
}

/** The files under the real `paths` that the rules accept. `among` are the only ones that may change, if given. */
export function scopeOf(
  paths: readonly string[],
  rules: SelectionRules,
  cwd: string,
  among?: readonly string[],
): Scope {
  const excluded = exclusionsOf(rules, cwd);
  const passesGlobs = globPredicateOf(rules);
  const hasExtension = rules.extensions ? languageByExtensions(rules.extensions) : (): boolean => true;
  const candidates = among && new Set(among);
  const mayCreate = (path: string): boolean =>
    paths.some((scope) => isWithin(scope, path) && !isInNestedRepository(scope, path)) &&
    !!hasExtension(path) &&
    !excluded.ignores(path, false) &&
    passesGlobs(path);
  return { mayCreate, mayChange: (path) => (candidates?.has(path) ?? true) && mayCreate(path) };
}

/** Absolute paths; one that does not exist is an error. */
export function resolvePaths(paths: readonly string[], cwd: string): string[] {
  return paths.map((path) => {
    const absolute = resolve(cwd, path);
    if (existsSync(absolute)) return inCaseOfDisk(absolute);
    if (existsSync(dirname(absolute)) && isLink(absolute)) return absolute;
    throw new UsageError(`there is no file or folder "${path}"${pathSuggestion(path, cwd)}`);
  });
}

function isLink(path: string): boolean {
  return (
    statSync(dirname(path)).isDirectory() && (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false)
  );
}

/** The files that absolute paths stand for. A file that is named counts even if git ignores it. */
export function select(paths: readonly string[], rules: SelectionRules, cwd: string): Selection {
  const languageFor = languageByExtensions(rules.extensions);
  const unreadable: { path: string; error: string }[] = [];
  const warnings = new Set<string>();
  const nested: { path: string; isSubmodule: boolean }[] = [];
  const accepts = (name: string): boolean => languageFor(name) !== undefined;
  const walker = new Walker({
    accepts,
    excluded: exclusionsOf(rules, cwd),
    onUnreadable(folder: string, error: unknown): void {
      const path = relativePath(cwd, folder);
      unreadable.push({ path, error: `${path}: cannot be listed: ${messageOf(error)}` });
    },
    onNested: (folder, isSubmodule) => nested.push({ path: relativePath(cwd, folder), isSubmodule }),
    warn: (message) => warnings.add(message),
  });
  const filesOf = (path: string): FoundFile[] => {
    const stats = existsSync(path) ? statSync(path) : undefined;
    if (stats?.isDirectory()) return walker.filesUnder(path).filter((file) => !isFixtureUnder(path, file.path));
    if (stats?.isFile() && accepts(path)) return [{ path, realPath: realpathSync.native(path) }];
    if (stats?.isFile() && (languageOf(path) ?? rules.takesOtherFiles)) return [];
    warnings.add(`${relativePath(cwd, path)}: skipped, as it is ${stats ? 'no Java or Groovy file' : 'a broken link'}`);
    return [];
  };
  const choose = targetChooser(rules, cwd);
  const targets = new Map<string, Target>();
  for (const path of paths) {
    for (const file of filesOf(path)) {
      const target = targets.has(file.realPath) ? undefined : choose(file);
      if (target) targets.set(file.realPath, target);
    }
  }
  const passesGlobs = globPredicateOf(rules);
  for (const path of paths.filter((named) => accepts(named) && !passesGlobs(named) && !isFolder(named))) {
    warnings.add(`${relativePath(cwd, path)}: skipped, as the config's "include" or "exclude" leaves it out`);
  }
  for (const { path } of targets.size === 0 ? nested : []) {
    warnings.add(`${path}: skipped, as it is a repository of its own; name it to work on it`);
  }
  const omitsSubmodule = nested.some(({ isSubmodule }) => isSubmodule);
  return { targets: [...targets.values()].sort(byPath), unreadable, warnings: [...warnings], omitsSubmodule };
}
