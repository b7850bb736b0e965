import { type Project, type ProjectFile, type QualifiedRename, renameInFiles } from 'jvmshift';
import { basename, dirname, join } from 'node:path';
import type { Change, ClassName, Plan } from './change.js';
import { reportSimpleNames } from './simple-names.js';

function folderOf(packageName: string): string {
  return `${packageName.replaceAll('.', '/')}/`;
}

function resourcesIn(project: Project, packageName: string): ProjectFile[] {
  return project.files(`**/resources/${folderOf(packageName)}*`).filter(({ language }) => !language);
}

/** Such as `Cart.xml`, `Cart_de.properties` or `Cart$Item.html`. */
function isNamedAfter({ simple }: ClassName, { path }: ProjectFile): boolean {
  const name = basename(path);
  return name.startsWith(simple) && /^[._$-]/.test(name.slice(simple.length));
}

/** Moves or reports the resources that a class finds by its own name. Gives the new names that their paths need. */
function followNamesakes(project: Project, { from, to }: Change): QualifiedRename[] {
  const namesakes = resourcesIn(project, from.qualifier).filter((file) => isNamedAfter(from, file));
  // Code may spell the file's name, so only its folder can change unasked.
  if (from.simple !== to.simple) {
    for (const file of namesakes)
      file.report(`this file is named after ${from.full}, and was left`, { certain: false });
    return [];
  }
  for (const file of namesakes) {
    const name = basename(file.path);
    const root = file.absolutePath.slice(0, -(folderOf(from.qualifier) + name).length);
    file.moveTo(root + folderOf(to.qualifier) + name);
  }
  const stems = new Set(namesakes.map(({ path }) => basename(path).replace(/[.$].*/, '')));
  stems.delete(from.simple);
  return [...stems].map((stem) => ({ from: `${from.qualifier}.${stem}`, to: `${to.qualifier}.${stem}` }));
}

/** `getResource("logo.png")` looks in the package of the class. */
function reportRelativeResources(project: Project, source: ProjectFile, { from }: Change): void {
  const isQuoted = ({ path }: ProjectFile): boolean => source.mentions([`"${basename(path)}"`, `'${basename(path)}'`]);
  const apart = resourcesIn(project, from.qualifier).filter((file) => !isNamedAfter(from, file));
  const beside = project
    .files(`**/${folderOf(from.qualifier)}*`)
    .filter(({ language, absolutePath }) => !language && dirname(absolutePath) === dirname(source.absolutePath));
  for (const resource of new Set([...apart, ...beside].filter(isQuoted))) {
    resource.report(`${from.simple} names this file, and would no longer find it in its own package`, {
      certain: false,
    });
  }
}

/** What a class has from its package, and loses when it leaves that. */
function reportLostWithPackage(project: Project, source: ProjectFile, { from, to }: Change): void {
  const info = project.file(join(dirname(source.absolutePath), 'package-info.java'));
  if (info?.isText && /^\s*@/m.test(info.text))
    info.report(`these annotations no longer apply to ${to.full}`, { certain: false });
  if (source.mentions(['@SpringBootApplication']) && !`${from.qualifier}.`.startsWith(`${to.qualifier}.`))
    source.report(`this application now scans ${to.qualifier}, and no longer all of ${from.qualifier}`, {
      certain: false,
    });
}

/** With `move`, moves the files of the renamed classes and updates their names in resources; else reports those. */
export function changeFiles(project: Project<Plan>, changes: readonly Change[], move: boolean): void {
  const renamed = [...project.plan.renamed, ...project.plan.unmoved];
  const renames: QualifiedRename[] = changes.map(({ from, to }) => ({ from: from.full, to: to.full }));
  for (const change of changes) {
    const { from, to } = change;
    const files = renamed.filter(({ name }) => name === from.full);
    const sources = files.flatMap(({ absolutePath }) => project.file(absolutePath) ?? []);
    reportSimpleNames(project, change, sources);
    if (!move) continue;
    for (const { absolutePath, newPath } of files) {
      const source = project.file(absolutePath);
      if (source && from.qualifier && from.qualifier !== to.qualifier) {
        reportRelativeResources(project, source, change);
        reportLostWithPackage(project, source, change);
      }
      if (newPath) source?.moveTo(newPath);
    }
    if (files.length > 0 && from.qualifier) renames.push(...followNamesakes(project, change));
  }
  renameInFiles(project, renames, { update: move ? 'resources' : 'nothing', everywhere: renamed.length > 0 });
}
