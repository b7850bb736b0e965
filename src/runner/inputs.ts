import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { UsageError } from '../source/errors.js';
import { languageOf } from '../syntax/language.js';
import { isFile, isFixtureUnder, isWithin, realPathOf } from './files/paths.js';
import { projectRootOf } from './files/project-root.js';
import type { ProjectView } from './files/project-files.js';
import {
  byPath,
  resolvePaths,
  select,
  type Scope,
  scopeOf,
  type Selection,
  type SelectionRules,
  type Target,
  targetChooser,
} from './files/select.js';
import { writeTogether } from './files/write.js';
import { blobsOf } from './git/blobs.js';
import { Repository } from './git/repository.js';
import { changedSince } from './git/since.js';
import { stagedEntries, withoutMerged } from './git/staged.js';
import type { RunOptions } from './request.js';
import type { RunResults } from './results/run-results.js';

/** Where a run's files come from, and how their changes go back there. */
export interface Input extends Selection, Omit<ProjectView, 'encoding'> {
  scope(): Scope;
  /** Prepares the writing, which itself is synchronous. */
  writer(): Promise<(results: RunResults) => void>;
}

export interface InputRequest extends SelectionRules, Pick<RunOptions, 'paths' | 'staged' | 'since'> {
  /** Content from stdin that is treated as the file of this name, which need not exist. It is never written. */
  readonly piped?: { readonly path: string; readonly bytes: Buffer } | undefined;
}

function writeToDisk(results: RunResults, root: string): void {
  const { changes, atomicTransform } = results;
  for (const group of atomicTransform === undefined ? changes.map((change) => [change]) : [changes]) {
    const failure = writeTogether(group, root);
    if (failure) results.failToWrite(failure, atomicTransform);
  }
}

/** Of the files that git names, those that lie under the paths and that the rules accept. */
function targetsAmong(
  files: readonly string[],
  paths: readonly string[],
  rules: SelectionRules,
  cwd: string,
): Target[] {
  const choose = targetChooser(rules, cwd);
  const scopes = paths.map(realPathOf);
  const inScope = [...new Set(files)].filter((path) =>
    scopes.some((scope) => isWithin(scope, path) && !isFixtureUnder(scope, path)),
  );
  return inScope.flatMap((path) => choose({ path, realPath: path }) ?? []).sort(byPath);
}

function repositoryFor(paths: readonly string[], cwd: string, flag: string): Repository {
  return Repository.around(projectRootOf(paths.map(realPathOf), cwd), flag);
}

const NO_PROBLEMS = { unreadable: [], warnings: [] };

function stagedInput(paths: readonly string[], rules: SelectionRules, cwd: string): Input {
  const repository = repositoryFor(paths, cwd, '--staged');
  const entries = withoutMerged(repository, stagedEntries(repository));
  const targets = targetsAmong(
    entries.map(({ absolutePath }) => absolutePath),
    paths,
    rules,
    cwd,
  );
  const chosen = new Set(targets.map(({ absolutePath }) => absolutePath));
  const blobs = blobsOf(
    repository,
    entries.filter(({ absolutePath }) => chosen.has(absolutePath)),
  );
  return {
    ...NO_PROBLEMS,
    targets,
    scope: () =>
      scopeOf(
        paths.map(realPathOf),
        rules,
        cwd,
        entries.map(({ absolutePath }) => absolutePath),
      ),
    root: repository.top,
    overlay: new Map(Array.from(blobs, ([{ absolutePath }, bytes]) => [absolutePath, new Uint8Array(bytes)])),
    base: { kind: 'index', top: repository.top },
    async writer() {
      const { fixStaged } = await import('./git/fix-staged.js');
      return (results) => fixStaged(repository, entries, results);
    },
  };
}

function pipedInput({ path, bytes }: NonNullable<InputRequest['piped']>, rules: SelectionRules, cwd: string): Input {
  if (!rules.extensions && !languageOf(path)) {
    throw new UsageError(`--stdin-filename: "${path}" is not the name of a Java or Groovy file`);
  }
  const absolute = resolve(cwd, path);
  const target = targetChooser(rules, cwd)({ path: absolute, realPath: realPathOf(absolute) });
  return {
    ...NO_PROBLEMS,
    targets: target ? [target] : [],
    scope: () => scopeOf([], {}, cwd),
    root: projectRootOf([realPathOf(existsSync(dirname(absolute)) ? dirname(absolute) : cwd)], cwd),
    overlay: new Map(target ? [[target.absolutePath, bytes]] : []),
    base: { kind: 'disk', piped: target?.absolutePath },
    writer: async () => () => undefined,
  };
}

function changedFiles(paths: readonly string[], since: string, cwd: string): string[] {
  const isPlainFile = (path: string): boolean => isFile(path) && realPathOf(path) === path;
  return changedSince(repositoryFor(paths, cwd, '--since'), since).filter(isPlainFile);
}

export function inputFor(request: InputRequest, cwd: string): Input {
  const { piped, staged, since, paths: given = ['.'] } = request;
  if (piped) return pipedInput(piped, request, cwd);
  const paths = resolvePaths(given, cwd);
  if (staged) return stagedInput(paths, request, cwd);
  const changed = since === undefined ? undefined : changedFiles(paths, since, cwd);
  const selection = changed
    ? { ...NO_PROBLEMS, targets: targetsAmong(changed, paths, request, cwd) }
    : select(paths, request, cwd);
  const root = projectRootOf(paths.map(realPathOf), cwd);
  const { extensions, ignorePatterns, ignoreConfigs, globs } = request;
  const isNarrowed = [since, extensions, ignorePatterns, ignoreConfigs, globs?.include, globs?.exclude].some(Boolean);
  const isAllSelected = !isNarrowed && !selection.omitsSubmodule && paths.includes(root);
  return {
    ...selection,
    root,
    isAllSelected,
    scope: () => scopeOf(paths.map(realPathOf), request, cwd, changed),
    overlay: new Map(),
    base: { kind: 'disk' },
    writer: async () => (results) => writeToDisk(results, root),
  };
}
