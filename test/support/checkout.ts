import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { project, ROOT } from './project.js';

/** A git repository with the project's files as they are now, and an empty folder `user` to install into. */
export function checkout() {
  const folder = project({ 'user/package.json': '{ "type": "module" }' });
  const listed = folder.git('-C', ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const name of listed.split('\0').filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, name), folder.path(`source/${name}`));
  }
  for (const command of [['init'], ['add', '.'], ['commit', '-m', 'all']]) folder.git('-C', 'source', ...command);
  return folder;
}
