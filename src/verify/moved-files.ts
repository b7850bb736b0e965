import { basename, dirname, extname, join, sep } from 'node:path';
import { declaredPackage } from '../project/source/java-phrases.js';
import type { SourceSet } from '../source/source-set.js';
import { blankCommentsAndStrings } from '../syntax/lexer.js';
import { qualifierOf, simpleNameOf } from '../syntax/names.js';
import type { Renaming } from './contracts.js';
import { renamedClass } from './renamings.js';

function declares(text: string, className: string): boolean {
  const names = blankCommentsAndStrings(text, 'either').matchAll(
    /\b(?:class|interface|enum|record|trait)\s+([^\s<({]+)/g,
  );
  return (
    declaredPackage(text) === qualifierOf(className) && [...names].some(([, name]) => name === simpleNameOf(className))
  );
}

function pathAfter(path: string, from: string, to: string): string {
  const folderOf = (name: string): string => join(sep, ...qualifierOf(name).split('.'), sep);
  const folder = join(dirname(path), sep);
  const isInPlace = folder.endsWith(folderOf(from));
  const newFolder = isInPlace ? folder.slice(0, -folderOf(from).length) + folderOf(to) : folder;
  return join(newFolder, simpleNameOf(to) + extname(path));
}

/** The project after a run, with the files moved that it moves, and those of renamed classes where the user has to move them. */
export class MovedFiles implements SourceSet {
  readonly root: string;
  readonly #newPaths = new Map<string, string>();
  readonly #oldPaths = new Map<string, string>();
  #paths: readonly string[] | undefined;

  constructor(
    private readonly files: SourceSet,
    moves: ReadonlyMap<string, string>,
    changedPaths: readonly string[],
    renamings: readonly Renaming[],
  ) {
    this.root = files.root;
    for (const { from } of renamings.filter(({ kind }) => kind === 'class')) {
      const to = renamedClass(from, renamings);
      for (const path of changedPaths.filter((each) => basename(each, extname(each)) === simpleNameOf(from))) {
        const newPath = pathAfter(path, from, to);
        if (declares(files.text(path) ?? '', to) && files.text(newPath) === undefined)
          this.#newPaths.set(path, newPath);
      }
    }
    for (const [path, newPath] of moves) this.#newPaths.set(path, newPath);
    for (const [path, newPath] of this.#newPaths) this.#oldPaths.set(newPath, path);
  }

  get hasMoves(): boolean {
    return this.#newPaths.size > 0;
  }

  newPathOf(path: string): string {
    return this.#newPaths.get(path) ?? path;
  }

  oldPathOf(path: string): string {
    return this.#oldPaths.get(path) ?? path;
  }

  paths(): readonly string[] {
    const paths = this.files.paths();
    return this.hasMoves ? (this.#paths ??= paths.map((path) => this.newPathOf(path)).sort()) : paths;
  }

  text(path: string): string | undefined {
    return this.files.text(this.oldPathOf(path));
  }

  bytes(path: string): Buffer | undefined {
    return this.files.bytes(this.oldPathOf(path));
  }
}
