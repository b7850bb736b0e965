/** What depends on the path of a file that moves. */

import type { Project, ProjectFile } from 'jvmshift';
import { posix } from 'node:path';
import type { Move } from './move.js';

const UPWARD_PATH = /(?<![\w./])(?:\.\.\/)+[\w-][\w./-]*/g;

/** A path that climbs out of the package ends in another place once the package has another depth or parent. */
function reportUpwardPaths(project: Project, file: ProjectFile, oldPath: string, { from, to }: Move): void {
  const folder = posix.dirname(oldPath).slice(1);
  const newFolder = to.replaceAll('.', '/') + folder.slice(from.length);
  for (const { 0: written, index: start } of file.text.matchAll(UPWARD_PATH)) {
    const target = posix.join(folder, written);
    const movesAlong = target.startsWith(`${from.replaceAll('.', '/')}/`);
    const newTarget = movesAlong ? to.replaceAll('.', '/') + target.slice(from.length) : target;
    if (posix.join(newFolder, written) === newTarget) continue;
    const ending = `/${target.replace(/^(?:\.\.\/)+/, '')}`;
    if (!project.files().some(({ path }) => `/${path}`.endsWith(ending))) continue;
    const at = { start, end: start + written.length };
    file.report(`from the file's new folder, ${written} leads to another place`, { at, certain: false });
  }
}

/** `oldPath` starts with a slash, at the root of the classpath. */
export function reportPathUses(project: Project, file: ProjectFile, oldPath: string, move: Move): void {
  if (file.mentions(['../']) && file.isText) reportUpwardPaths(project, file, oldPath, move);
  if (
    !file.language &&
    file.mentions(['databaseChangeLog', 'liquibase formatted sql']) &&
    !file.mentions(['logicalFilePath'])
  ) {
    const advice = `so they would run again; set logicalFilePath to ${oldPath.slice(1)}`;
    file.report(`Liquibase knows these change sets by the path of their file, ${advice}`, { certain: false });
  }
}
