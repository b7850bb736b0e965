import type { Builds, Project } from 'jvmshift';
import type { Options } from '../options.js';
import type { Edition } from '../artifacts.js';
import type { DeclaredFramework } from './declarations.js';
import type { FileUse } from './usage.js';

/** What the edits of the build go by. The project's index shows the build as it was before them. */
export interface Migration {
  readonly project: Project;
  readonly builds: Builds;
  readonly options: Options;
  readonly edition: Edition;
  readonly uses: readonly FileUse[];
  readonly frameworks: readonly DeclaredFramework[];
}
