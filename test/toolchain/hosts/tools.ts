import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { project, ROOT } from '../../support/project.js';

/** A file of what scripts/install-test-tools.sh installs. */
export function tool(name: string) {
  const path = join(ROOT, 'node_modules/.tools', name);
  if (!existsSync(path)) throw new Error(`${path} is missing; run scripts/install-test-tools.sh`);
  return path;
}

export const MAIN_JOB = '-t optional-unwrap -t deprecated-constructors -t renumber-getters --list COLUMNS'.split(' ');

/** A copy of the example project. */
export function shop() {
  const folder = project();
  cpSync(join(ROOT, 'examples/shop'), folder.dir, { recursive: true });
  return folder;
}
