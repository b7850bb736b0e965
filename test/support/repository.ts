import { project } from './project.js';
import { CONFIG } from './samples.js';

/** A git repository with a config, and with `committed` as its first commit if there is any. */
export function repository(committed?: Record<string, string>) {
  const folder = project({ ...CONFIG, ...committed });
  const { git, write, spawn } = folder;
  git('init', '--initial-branch=main');
  if (committed) {
    git('add', '.');
    git('commit', '-m', 'first');
  }
  return {
    ...folder,
    stage(files: Record<string, string>) {
      write(files);
      git('add', '--', ...Object.keys(files));
    },
    commit: (args: string[] = [], cwd = '.') => spawn('git', ['commit', '-m', 'next', ...args], { cwd }),
  };
}
