import { Editor, type Gate } from '../edit/editor.js';
import type { ProjectIndex } from '../project/contracts.js';
import type { Range } from '../source/lines.js';
import type { Language } from '../syntax/language.js';
import { SyntaxTree } from '../syntax/tree.js';
import type { Types } from '../types/contracts.js';
import { createTypes } from '../types/file-types.js';
import { type Analysis, EditableAnalysis, projectAnalysisFor } from './analysis.js';
import { Node } from './node.js';
import { Suppressions } from './suppressions.js';

/** What a document needs of the run around it. */
export interface Surroundings {
  readonly absolutePath: string;
  readonly project: ProjectIndex;
  /** The path under which the run shows a file. */
  readonly pathOf: (absolutePath: string) => string;
  readonly onUnresolved: (reason: string) => void;
}

export interface Note extends Range {
  readonly message: string;
  readonly certain: boolean;
}

/** What one transform does to a document. */
export interface Pass {
  readonly transformName: string;
  readonly editor: Editor;
  readonly notes: Note[];
  readonly suppressions: Suppressions;
}

/** A parsed text with its types. It is parsed once, however many transforms pass over it. */
export class Document extends SyntaxTree<Node> {
  #types: Types<Node> | undefined;
  #analysis: Analysis | undefined;
  #pass: Pass | undefined;

  constructor(
    source: string,
    language: Language,
    readonly surroundings: Surroundings,
    parts?: readonly Range[],
  ) {
    super(source, language, Node, parts);
  }

  get types(): Types<Node> {
    const { project, absolutePath, onUnresolved } = this.surroundings;
    return (this.#types ??= createTypes<Node>(project.open(this, absolutePath), onUnresolved));
  }

  get analysis(): Analysis {
    const { project, absolutePath, pathOf } = this.surroundings;
    return (this.#analysis ??= new EditableAnalysis(
      absolutePath,
      this.root,
      this.types,
      projectAnalysisFor(this.pass.transformName, project, pathOf),
    ));
  }

  get pass(): Pass {
    return this.#pass ?? this.beginPass('');
  }

  beginPass(transformName: string, admits?: Gate): Pass {
    const suppressions = new Suppressions(this, transformName);
    const editor = new Editor(this.lines, (range) => suppressions.covers(range), admits);
    this.#analysis = undefined;
    return (this.#pass = { transformName, editor, notes: [], suppressions });
  }
}
