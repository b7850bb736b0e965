import type { Analysis as AnyAnalysis, ProjectAnalysis, ReferenceTarget } from '../analysis/contracts.js';
import { FileAnalysis } from '../analysis/file-analysis.js';
import { createProjectAnalysis } from '../analysis/project-analysis.js';
import type { ProjectIndex } from '../project/contracts.js';
import type { LocalInfo } from '../project/model/model.js';
import type { Node } from './node.js';
import { Reference } from './references.js';
import { Suppressions } from './suppressions.js';

/** The analysis of the file that a transform works on. Its nodes and references can be edited. */
export type Analysis = AnyAnalysis<Node, Reference>;

/** The analysis of any file of the project, whose nodes can only be read. */
export type ReadOnlyAnalysis = AnyAnalysis;

export class EditableAnalysis extends FileAnalysis<Node> implements Analysis {
  override referencesTo(target: ReferenceTarget | LocalInfo<Node>): Reference[] {
    return super.referencesTo(target).map((found) => new Reference(found));
  }
}

/** The project as one transform sees it: a file that does not parse is passed over if a comment says so. */
export function projectAnalysisFor(
  transformName: string,
  index: ProjectIndex,
  pathOf: (absolutePath: string) => string,
): ProjectAnalysis {
  return createProjectAnalysis(index, {
    pathOf,
    isIgnored: (tree) => new Suppressions(tree, transformName).coversFile,
  });
}
