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
import { reportPathUses } from './path-uses.js';

interface Stray {
  readonly file: ProjectFile;
  readonly root: string;
  readonly name: string;
}

/** The dotted names of the files in the package's folders that are no sources. */
export interface Resources {
  readonly moved: readonly string[];
  readonly left: readonly string[];
}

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

/** A file that stays in a folder of the package's name, with its dotted name from that folder on. */
function strayIn(file: ProjectFile, move: Move): Stray | undefined {
  const path = `/${withSlashes(file.path)}`;
  const at = path.indexOf(folderOf(move.from));
  if (at < 0 || OTHER_SOURCE.test(path)) return undefined;
  const [root, name] = [path.slice(0, at), path.slice(at + 1).replaceAll('/', '.')];
  // The folders of a web application are URLs.
  if (root.endsWith('/webapp')) return undefined;
  // A single word is also a common name for a folder, except where a generator reads it, as in `src/main/antlr4`.
  const isPackageFolder = move.from.includes('.') || /\/src\/[^/]+\/[^/]+$/.test(root);
  return isPackageFolder && isAskedFor(name, move) ? { file, root, name } : undefined;
}

/** One finding for each folder, which may hold thousands of generated pages. */
function reportStrays(strays: readonly Stray[], { from }: Move): void {
  const reported = new Set<string>();
  for (const { file, root } of strays) {
    if (reported.has(root)) continue;
    reported.add(root);
    const others = strays.filter((other) => other.root === root).length - 1;
    const like = others > 0 ? `, like ${others} more there` : '';
    file.report(`this file lies in a folder that is named after ${from}, and was left${like}`, { certain: false });
  }
}

/** Moves the sources, and the resources in the package's folders. */
export function moveFiles(project: Project<Plan>, move: Move): Resources {
  const sources = new Map(project.plan.files.map((file) => [file.absolutePath, file]));
  const sourceRoots = new Set(project.plan.files.map(sourceRootOf));
  const resources: string[] = [];
  const strays: Stray[] = [];
  for (const file of project.files()) {
    const source = sources.get(file.absolutePath);
    const path = withSlashes(file.absolutePath);
    const root = source ? sourceRootOf(source) : resourceRootOf(path, move.from, sourceRoots);
    const stray = root === undefined && !source && strayIn(file, move);
    if (stray) strays.push(stray);
    if (root === undefined || (!source && !isResource(file, root))) continue;
    const name = source?.packageName ?? path.slice(root.length + 1).replaceAll('/', '.');
    if (!isAskedFor(name, move)) continue;
    reportPathUses(project, file, path.slice(root.length), move);
    moveUnder(root, file, move);
    if (!source) resources.push(name);
  }
  reportStrays(strays, move);
  return { moved: resources, left: strays.map(({ name }) => name) };
}

/** The move as it bears on names outside the code. */
export function renameOf(
  move: Move,
  resources: Resources,
  { plan, analysis, root }: Project<Plan>,
  updatesAllText: boolean,
): QualifiedRename {
  const { from, to, packages } = move;
  const moved = [...packages, ...resources.moved];
  const someFile = plan.files[0]?.absolutePath ?? join(root, 'Any.java');
  const classNamed = (name: string): ClassInfo | undefined => analysis.index.classNamed(name, someFile);
  const covers = (name: string): Verdict => {
    if (!isAskedFor(name, move)) return 'no';
    // A resource bundle is named without its locale and extension.
    if (moved.some((each) => isWithin(each, name) || each.startsWith(`${name}_`))) return 'yes';
    if (resources.left.includes(name)) return 'unknown';
    if (packages.length === 0) return name === from || packagePartOf(name) !== name ? 'yes' : 'unknown';
    // java.util.logging sets a package's level as `shop.cart.level`.
    if (packages.includes(name.replace(/\.level$/, ''))) return 'yes';
    if (movesName(name, move, classNamed) !== 'yes') return 'no';
    // Without a source, it may be generated, or be written in another language, or be no class at all.
    return updatesAllText || classIn(newNameOf(name, move), classNamed) ? 'yes' : 'unknown';
  };
  return { from, to, covers };
}
