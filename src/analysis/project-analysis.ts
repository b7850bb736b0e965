import { dirname, join } from 'node:path';
import type { ProjectIndex } from '../project/contracts.js';
import type { ClassInfo, MethodInfo } from '../project/model/model.js';
import { SourceError } from '../source/errors.js';
import { languageOf } from '../syntax/language.js';
import { checkSize } from '../syntax/limits.js';
import { parse, type SyntaxTree, withTree } from '../syntax/tree.js';
import { createTypes } from '../types/file-types.js';
import type {
  Analysis,
  OverrideFamily,
  ProjectAnalysis,
  ProjectFile,
  ProjectSearch,
  Reference,
  ReferenceTarget,
  Subtype,
} from './contracts.js';
import { FileAnalysis } from './file-analysis.js';
import { overrideFamily } from './hierarchy/override-family.js';
import { subtypesOf } from './hierarchy/subtypes.js';
import { mentionsOf } from './references/targets.js';
import { keyOf } from './symbols.js';

/** What the analysis needs to know of the run that asks. */
export interface RunView {
  /** The path under which the run shows a file. */
  pathOf(absolutePath: string): string;
  /** Whether a file that does not parse is to be passed over in silence. */
  isIgnored(tree: SyntaxTree): boolean;
}

/** In characters. A parsed file with its types takes many times the memory of its text. */
const MOST_KEPT_TEXT = 4_000_000;
const NAME_OF_NO_FILE = '<text>.java';

class Project implements ProjectAnalysis {
  readonly #subtypes = new Map<string, ProjectSearch<Subtype>>();
  readonly #kept = new Map<string, Analysis>();
  #keptText = 0;
  #keepers = 0;

  constructor(
    readonly index: ProjectIndex,
    private readonly view: RunView,
  ) {}

  referencesTo(target: ReferenceTarget): ProjectSearch<Omit<Reference, 'node'>> {
    const words = mentionsOf(target);
    return this.inFiles(words ? this.index.filesUsing(words) : this.index.sources.paths(), (file) =>
      file.referencesTo(target).map(({ kind, name, start, end, line, verdict, reason }) => ({
        kind,
        name,
        start,
        end,
        line,
        verdict,
        reason,
      })),
    );
  }

  subtypesOf(supertype: ClassInfo | string): ProjectSearch<Subtype> {
    const key = typeof supertype === 'string' ? supertype : keyOf(supertype);
    const subtypes = this.#subtypes.get(key) ?? subtypesOf(this, supertype);
    this.#subtypes.set(key, subtypes);
    return subtypes;
  }

  overrideFamily(method: MethodInfo | string): OverrideFamily {
    return overrideFamily(this, method);
  }

  inFiles<Found extends object>(
    absolutePaths: readonly string[],
    ask: (file: Analysis) => readonly Found[],
  ): ProjectSearch<Found> {
    const found: (ProjectFile & Found)[] = [];
    const unreadable: (ProjectFile & { error: string })[] = [];
    for (const absolutePath of absolutePaths) {
      const file = { path: this.view.pathOf(absolutePath), absolutePath };
      try {
        for (const answer of this.#ask(absolutePath, ask)) found.push({ ...file, ...answer });
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        const place = [file.path, error.line, error.column].filter((part) => part !== undefined).join(':');
        unreadable.push({ ...file, error: `${place}: ${error.message}` });
      }
    }
    return { found, unreadable };
  }

  inText<Result>(source: string, beside: string, ask: (file: Analysis) => Result): Result | undefined {
    const path = join(dirname(beside), NAME_OF_NO_FILE);
    return withTree(source, 'java', (tree) => (tree.error ? undefined : ask(this.#analysisOf(tree, path))));
  }

  keepingFiles<Result>(body: () => Result): Result {
    this.#keepers++;
    try {
      return body();
    } finally {
      if (--this.#keepers === 0) this.#closeAll();
    }
  }

  #ask<Found>(absolutePath: string, ask: (file: Analysis) => readonly Found[]): readonly Found[] {
    const file = this.#kept.get(absolutePath) ?? this.#open(absolutePath);
    if (!file) return [];
    const { tree } = file.root;
    if (this.#keepers > 0 && !this.#kept.has(absolutePath) && this.#keptText + tree.source.length <= MOST_KEPT_TEXT) {
      this.#kept.set(absolutePath, file);
      this.#keptText += tree.source.length;
    }
    try {
      // A substring would keep the whole file's text alive.
      return structuredClone(ask(file));
    } finally {
      if (this.#kept.get(absolutePath) !== file) tree.dispose();
    }
  }

  #open(absolutePath: string): Analysis | undefined {
    const text = this.index.sources.text(absolutePath);
    if (text === undefined) throw new SourceError('cannot be read');
    checkSize(text.length);
    const tree = parse(text, languageOf(absolutePath) ?? 'groovy');
    const { error } = tree;
    if (!error) return this.#analysisOf(tree, absolutePath);
    const isIgnored = this.view.isIgnored(tree);
    tree.dispose();
    if (isIgnored) return undefined;
    throw error;
  }

  #analysisOf(tree: SyntaxTree, absolutePath: string): Analysis {
    return new FileAnalysis(absolutePath, tree.root, createTypes(this.index.open(tree, absolutePath)), this);
  }

  #closeAll(): void {
    for (const { root } of this.#kept.values()) root.tree.dispose();
    this.#kept.clear();
    this.#keptText = 0;
  }
}

export function createProjectAnalysis(index: ProjectIndex, view: RunView): ProjectAnalysis {
  return new Project(index, view);
}
