/** The modules of the builds, and what each inherits. */

import { dirname, sep } from 'node:path';
import {
  type BuildDeclaration,
  type BuildModule,
  type Builds,
  buildsOf,
  type Project,
  type ProjectFile,
  type Selector,
} from 'jvmshift';

export function folderOf({ absolutePath }: ProjectFile): string {
  return dirname(absolutePath) + sep;
}

export function isUsed({ role }: BuildDeclaration): boolean {
  return role === 'module';
}

export class Modules {
  readonly #byFolder = new Map<string, BuildModule[]>();
  readonly #lineages = new Map<BuildModule, BuildModule[]>();
  readonly builds: Builds;
  readonly all: readonly BuildModule[];

  constructor(readonly project: Project) {
    this.builds = buildsOf(project);
    this.all = this.builds.modules();
  }

  /** Those of the nearest folder above a file. There are two where it has both a pom and a Gradle script. */
  of(source: ProjectFile): BuildModule[] {
    const folder = folderOf(source);
    const known = this.#byFolder.get(folder);
    if (known) return known;
    const above = this.all.filter(({ file }) => folder.startsWith(folderOf(file)));
    const depth = Math.max(...above.map(({ file }) => folderOf(file).length));
    const nearest = above.filter(({ file }) => folderOf(file).length === depth);
    this.#byFolder.set(folder, nearest);
    return nearest;
  }

  /** A module and those that may configure it, the nearest first: its parent poms, or the scripts in the folders above. */
  lineageOf(module: BuildModule): BuildModule[] {
    const lineage = this.#lineages.get(module) ?? this.#findLineage(module);
    this.#lineages.set(module, lineage);
    return lineage;
  }

  #findLineage(module: BuildModule): BuildModule[] {
    if (module.tool === 'gradle') {
      const isAbove = ({ tool, file }: BuildModule): boolean =>
        tool === 'gradle' && folderOf(module.file).startsWith(folderOf(file));
      return this.all.filter(isAbove).sort((a, b) => b.file.absolutePath.length - a.file.absolutePath.length);
    }
    const lineage = new Map<ProjectFile, BuildModule>();
    for (let pom: typeof module | undefined = module; pom && !lineage.has(pom.file); pom = pom.parent())
      lineage.set(pom.file, pom);
    return [...lineage.keys()].flatMap((file) => this.all.filter((each) => each.file === file));
  }

  /** A module and those that it may configure. */
  below(module: BuildModule): BuildModule[] {
    return this.all.filter((each) => this.lineageOf(each).includes(module));
  }

  /** The declarations that may hold in a module, the nearest first. Gradle's shared scripts may hold anywhere. */
  visibleIn(module: BuildModule, selector: Selector): BuildDeclaration[] {
    const inherited = this.lineageOf(module).flatMap((each) => each.find(selector));
    if (module.tool === 'maven') return inherited;
    const isShared = ({ file, role }: BuildDeclaration): boolean =>
      role !== 'catalog' && !this.all.some((each) => each.file === file);
    return [...inherited, ...this.builds.find(selector).filter(isShared)];
  }

  /** The version of the first of these dependencies that has one. */
  versionIn(module: BuildModule, ...dependencies: readonly string[]): string | undefined {
    return dependencies.flatMap((dependency) => this.visibleIn(module, { dependency })).find(({ version }) => version)
      ?.version;
  }
}
