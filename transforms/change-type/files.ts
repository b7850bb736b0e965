import { type Project, renameInFiles } from 'jvmshift';
import { basename, dirname, join } from 'node:path';
import type { Change, Plan } from './change.js';

/** The resources that a class finds by its own name or package, such as `CartMapper.xml` or `Cart_de.properties`. */
function followResources(project: Project, { from, to }: Change): void {
  const folderOf = (packageName: string): string => join('/', ...packageName.split('.'));
  const isNamesake = (path: string): boolean => /^[._-]/.test(basename(path).slice(from.simple.length));
  const resources = project
    .files(`**/resources${folderOf(from.qualifier).replaceAll('\\', '/')}/${from.simple}*`)
    .filter(
      ({ language, absolutePath }) =>
        !language && isNamesake(absolutePath) && dirname(absolutePath).endsWith(folderOf(from.qualifier)),
    );
  for (const file of resources) {
    const root = dirname(file.absolutePath).slice(0, -folderOf(from.qualifier).length);
    // Code may spell the file's name, so only its folder can change unasked.
    if (from.simple === to.simple) file.moveTo(join(root, folderOf(to.qualifier), basename(file.path)));
    else file.report(`this file is named after ${from.full}, and was left`, { certain: false });
  }
}

/** With `move`, moves the files of the renamed classes and updates their names in resources; else reports those. */
export function changeFiles(project: Project<Plan>, changes: readonly Change[], move: boolean): void {
  const { renamed } = project.plan;
  for (const change of move ? changes : []) {
    const files = renamed.filter(({ name }) => name === change.from.full);
    for (const { absolutePath, newPath } of files) if (newPath) project.file(absolutePath)?.moveTo(newPath);
    if (files.length > 0 && change.from.qualifier) followResources(project, change);
  }
  const renames = changes.map(({ from, to }) => ({ from: from.full, to: to.full }));
  renameInFiles(project, renames, { update: move ? 'resources' : 'nothing', everywhere: renamed.length > 0 });
}
