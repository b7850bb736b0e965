import type { ProjectIndex } from '../project/contracts.js';
import type { ClassInfo, MethodInfo } from '../project/model/model.js';
import { SourceError } from '../source/errors.js';
import { languageOf } from '../syntax/language.js';
import { checkSize } from '../syntax/limits.js';
import { type SyntaxTree, withTree } from '../syntax/tree.js';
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

/** What the analysis needs to know of the run that asks. */
export interface RunView {
  /** The path under which the run shows a file. */
  pathOf(absolutePath: string): string;
  /** Whether a file that does not parse is to be passed over in silence. */
  isIgnored(tree: SyntaxTree): boolean;
}

class Project implements ProjectAnalysis {
  readonly #subtypes = new WeakMap<ClassInfo, ProjectSearch<Subtype>>();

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
    if (typeof supertype === 'string') return subtypesOf(this, supertype);
    const subtypes = this.#subtypes.get(supertype) ?? subtypesOf(this, supertype);
    this.#subtypes.set(supertype, subtypes);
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

  #ask<Found>(absolutePath: string, ask: (file: Analysis) => readonly Found[]): readonly Found[] {
    const text = this.index.sources.text(absolutePath);
    if (text === undefined) throw new SourceError('cannot be read');
    checkSize(text.length);
    return withTree(text, languageOf(absolutePath) ?? 'groovy', (tree) => {
      const { error } = tree;
      if (error && this.view.isIgnored(tree)) return [];
      if (error) throw error;
      const types = createTypes(this.index.open(tree, absolutePath));
      // A substring would keep the whole file's text alive.
      return structuredClone(ask(new FileAnalysis(absolutePath, tree.root, types, this)));
    });
  }
}

export function createProjectAnalysis(index: ProjectIndex, view: RunView): ProjectAnalysis {
  return new Project(index, view);
}
