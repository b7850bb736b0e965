import type { ClassInfo, Project, ProjectFile, QualifiedRename, Verdict } from 'jvmshift';
import { basename, join } from 'node:path';
import {
  classIn,
  isAskedFor,
  newNameOf,
  isWithin,
  type Move,
  movesName,
  type PackageFile,
  packagePartOf,
  type Plan,
} from './move.js';

/** Where builds keep what goes on the classpath, such as `src/test/resources`. */
const RESOURCE_ROOT = /\/(?:src\/[^/]+\/(?:java\d*|groovy|[^/]*resources[^/]*)|resources|WEB-INF\/classes)$/;
/** These declare their package in a language that is not parsed, and so stay with it. */
const OTHER_SOURCE = /\.(?:kts?|scala|clj|aj)$/;

function withSlashes(absolutePath: string): string {
  return absolutePath.replaceAll('\\', '/');
}

function folderOf(packageName: string): string {
  return `/${packageName.replaceAll('.', '/')}/`;
}

/** The folder in which a source file's package starts; undefined if the file is not in the folder of its package. */
function sourceRootOf({ absolutePath, packageName }: PackageFile): string | undefined {
  const folder = withSlashes(absolutePath).replace(/[^/]*$/, '');
  return folder.endsWith(folderOf(packageName)) ? folder.slice(0, -folderOf(packageName).length) : undefined;
}

/** The root under which a file lies in the package's folder, if it does. */
function resourceRootOf(path: string, from: string, sourceRoots: ReadonlySet<string | undefined>): string | undefined {
  for (let at = path.indexOf(folderOf(from)); at >= 0; at = path.indexOf(folderOf(from), at + 1)) {
    const root = path.slice(0, at);
    if (sourceRoots.has(root) || RESOURCE_ROOT.test(root)) return root;
  }
  return undefined;
}

/** A script among the resources need not declare a package. */
function isResource({ language, path }: ProjectFile, root: string): boolean {
  return language ? basename(root).includes('resources') : !OTHER_SOURCE.test(path);
}

function moveUnder(root: string, file: ProjectFile, { from, to }: Move): void {
  const newPath = root + folderOf(to) + withSlashes(file.absolutePath).slice(root.length + folderOf(from).length);
  file.moveTo(newPath);
}

/** A generator takes the package of its output from the folder of its input, as in `src/main/antlr4`. */
function reportStray(file: ProjectFile, move: Move): void {
  const [, below = ''] = /(?:^|\/)src\/[^/]+\/(?!webapp\/)[^/]+\/(.*)/.exec(file.path) ?? [];
  if (OTHER_SOURCE.test(file.path) || !below.startsWith(folderOf(move.from).slice(1))) return;
  if (isAskedFor(below.replaceAll('/', '.'), move))
    file.report(`this file lies in a folder that is named after ${move.from}, and was left`, { certain: false });
}

/** Moves the sources, and the resources in the package's folders. Gives the dotted names of those resources. */
export function moveFiles(project: Project<Plan>, move: Move): string[] {
  const sources = new Map(project.plan.files.map((file) => [file.absolutePath, file]));
  const sourceRoots = new Set(project.plan.files.map(sourceRootOf));
  const resources: string[] = [];
  for (const file of project.files()) {
    const source = sources.get(file.absolutePath);
    const path = withSlashes(file.absolutePath);
    const root = source ? sourceRootOf(source) : resourceRootOf(path, move.from, sourceRoots);
    if (root === undefined && !source) reportStray(file, move);
    if (root === undefined || (!source && !isResource(file, root))) continue;
    const name = source?.packageName ?? path.slice(root.length + 1).replaceAll('/', '.');
    if (!isAskedFor(name, move)) continue;
    moveUnder(root, file, move);
    if (!source) resources.push(name);
  }
  return resources;
}

/** The move as it bears on names outside the code. `resources` are the dotted names of those that have moved. */
export function renameOf(
  move: Move,
  resources: readonly string[],
  { plan, analysis, root }: Project<Plan>,
  updatesAllText: boolean,
): QualifiedRename {
  const { from, to, packages } = move;
  const moved = [...packages, ...resources];
  const someFile = plan.files[0]?.absolutePath ?? join(root, 'Any.java');
  const classNamed = (name: string): ClassInfo | undefined => analysis.index.classNamed(name, someFile);
  const covers = (name: string): Verdict => {
    if (!isAskedFor(name, move)) return 'no';
    // A resource bundle is named without its locale and extension.
    if (moved.some((each) => isWithin(each, name) || each.startsWith(`${name}_`))) return 'yes';
    if (packages.length === 0) return name === from || packagePartOf(name) !== name ? 'yes' : 'unknown';
    // java.util.logging sets a package's level as `shop.cart.level`.
    if (packages.includes(name.replace(/\.level$/, ''))) return 'yes';
    if (movesName(name, move, classNamed) !== 'yes') return 'no';
    // Without a source, it may be generated, or be written in another language, or be no class at all.
    return updatesAllText || classIn(newNameOf(name, move), classNamed) ? 'yes' : 'unknown';
  };
  return { from, to, covers };
}
