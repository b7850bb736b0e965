import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { project, ROOT } from '../support/project.js';

/** A temporary project with the files of a folder in __testfixtures__. */
export function copyOf(name: string) {
  const folder = project();
  cpSync(join(ROOT, 'test/compatibility/__testfixtures__', name), folder.dir, { recursive: true });
  return folder;
}
