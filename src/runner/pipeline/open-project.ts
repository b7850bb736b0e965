import type { ProjectIndex, ProjectSettings } from '../../project/contracts.js';
import { createProjectIndex } from '../../project/project-index.js';
import { ProjectFiles, type ProjectView, type StagedFiles } from '../files/project-files.js';
import type { Target } from '../files/select.js';
import { Repository } from '../git/repository.js';
import { stagedSummaries } from '../git/staged-summaries.js';
import { StagedProject } from '../git/staged-project.js';
import type { JobSettings } from './job.js';

function stagedFiles(top: string, encoding: string | undefined): StagedFiles {
  const staged = new StagedProject(new Repository(top));
  return {
    tracked: () => staged.tracked(),
    has: (path) => staged.fileAt(path) !== undefined,
    bytesAt: (path) => staged.bytesAt(path),
    summaries: (part, files) => stagedSummaries(part, staged, files, encoding),
  };
}

/** Gives this thread access to the files that a view describes, on the disk or in git's index. */
export function openProject(view: ProjectView, selected: Iterable<Target>): ProjectFiles {
  const { base, encoding } = view;
  return new ProjectFiles(view, selected, base.kind === 'index' ? stagedFiles(base.top, encoding) : undefined);
}

/** An index of the files, or of `sources` if some of them are to be seen at other paths. */
export function openIndex(
  files: ProjectFiles,
  { release, classpath, libraries }: JobSettings,
  more: Pick<ProjectSettings, 'warn'> & Partial<Pick<ProjectSettings, 'sources' | 'summaryCache' | 'shared'>>,
): ProjectIndex {
  const settings = { release, classpath, libraries, ...more, sources: more.sources ?? files };
  const { view } = files;
  return view.kept && !more.sources ? view.kept.indexOf(view, settings) : createProjectIndex(settings);
}
