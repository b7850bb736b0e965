import { basename, dirname, sep } from 'node:path';
import { compareVersions, isRange } from '../../project/build/versions.js';
import { UsageError } from '../../source/errors.js';
import type { Project, ProjectFile } from '../project.js';
import { BuildFiles, type Snapshot } from './build-files.js';
import { Batch } from './changes/batch.js';
import { remove } from './changes/remove.js';
import { replace } from './changes/replace.js';
import type { Selection } from './changes/selection.js';
import { upgrade } from './changes/upgrade.js';
import type {
  BuildDeclaration,
  BuildEdits,
  BuildModule,
  Builds,
  GradleModule,
  MavenModule,
  Selector,
} from './contracts.js';
import { checkVersion, type Coordinates, nameOf, nameTest, parseCoordinates, targetOf } from './coordinates.js';
import { type Declaration, type FileEdit, isPom, type OutsideVersion, versionOf } from './declaration.js';
import { ScriptAdditions } from './gradle/additions.js';
import type { GradleBuild } from './gradle/build.js';
import type { GradleScript } from './gradle/script.js';
import { PomAdditions } from './maven/additions.js';
import { EffectivePoms } from './maven/effective-poms.js';
import type { Pom } from './maven/pom.js';
import { reportExcluded, reportUnread } from './unread-names.js';

type Kind = BuildDeclaration['kind'];

function viewOf(declaration: Declaration): BuildDeclaration {
  const { file, start, end, kind, role, scope, isInProfile = false } = declaration;
  const setting = (path: string): string | undefined => declaration.setting?.(path);
  const settings = (path: string): string[] => declaration.settings?.(path) ?? [];
  const [name, version] = [nameOf(declaration), versionOf(declaration)];
  return { file, start, end, kind, role, scope, isInProfile, name, version, setting, settings };
}

class ProjectBuilds {
  readonly #files: BuildFiles;
  #effective: { readonly snapshot: Snapshot; readonly poms: EffectivePoms } | undefined;

  constructor(private readonly project: Project) {
    this.#files = new BuildFiles(project);
  }

  /** In one file, or in all. */
  edits(file?: ProjectFile): BuildEdits {
    const changing = (selector: Selector, keepsName = false): Selection => {
      if (!file && selector.dependency !== undefined)
        reportUnread(selector.dependency, this.#files.snapshot, keepsName);
      return this.#select(selector, file);
    };
    return {
      find: (selector) => this.#select(selector, file).selected().map(viewOf),
      upgrade: (selector, version, { pin = false } = {}) => {
        checkVersion(version);
        const inPoms = this.#effectivePoms();
        const outsideVersionOf = (each: Declaration): OutsideVersion =>
          isPom(each.file) ? inPoms.versionOf(each) : { value: undefined, isKnown: false };
        upgrade(changing(selector, true), {
          version,
          pins: pin,
          outsideVersionOf,
          warn: (message) => this.project.warn(message),
        });
      },
      replace: (selector, coordinates) => {
        const to = parseCoordinates(coordinates, targetOf(selector).kind);
        const keepsName = nameOf(to) === selector.dependency;
        const selection = changing(selector, keepsName);
        if (!keepsName && selection.selected().length > 0) reportExcluded(to, this.#files.snapshot);
        replace(selection, to);
      },
      remove: (selector, { managed = false } = {}) => {
        const selection = changing(selector);
        const selected = (): Declaration[] => selection.selected().filter(({ role }) => managed || role !== 'managed');
        remove({ ...selection, selected }, `remove ${selection.pattern}`);
      },
    };
  }

  modules(files = this.moduleFiles()): BuildModule[] {
    return files.flatMap((file) => this.moduleIn(file) ?? []);
  }

  moduleFiles(): ProjectFile[] {
    const { poms, gradleBuilds } = this.#files.snapshot;
    // A module's script may also be named after its folder.
    const isOfModule = ({ absolutePath }: ProjectFile): boolean =>
      ['build', basename(dirname(absolutePath))].includes(basename(absolutePath).replace(/\.gradle(?:\.kts)?$/, ''));
    const scripts = gradleBuilds.flatMap((build) => build.scripts.map(({ file }) => file));
    const files = [
      ...poms.map(({ xml }) => xml.file),
      ...scripts.filter((file) => isOfModule(file) && !this.#files.isOfPlugins(file)),
    ];
    return files.sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  moduleIn(file: ProjectFile): BuildModule | undefined {
    if (this.#files.snapshot.poms.some(({ xml }) => xml.file === file)) return this.#mavenModule(file);
    return this.#scriptIn(file) && this.#gradleModule(file);
  }

  #effectivePoms(): EffectivePoms {
    const { snapshot } = this.#files;
    if (this.#effective?.snapshot !== snapshot) this.#effective = { snapshot, poms: new EffectivePoms(this.project) };
    return this.#effective.poms;
  }

  #select(selector: Selector, file: ProjectFile | undefined): Selection {
    const { kind, pattern } = targetOf(selector);
    const hasName = nameTest(pattern);
    const isMeant = (each: Declaration): boolean =>
      each.kind === kind && hasName(each) && (!file || each.file === file) && (selector.where?.(viewOf(each)) ?? true);
    const all = (): readonly Declaration[] => this.#files.snapshot.declarations();
    return { pattern, all, selected: () => all().filter(isMeant) };
  }

  #change(file: ProjectFile, message: string, plan: () => readonly FileEdit[]): boolean {
    const batch = new Batch(message);
    const isChanged = batch.add({ file, start: 0, end: 0 }, plan);
    batch.apply();
    return isChanged;
  }

  /** The project may have it, or manage it, in an older version than the one that is asked for. */
  #add(file: ProjectFile, kind: Kind, text: string, plan: (coordinates: Coordinates) => readonly FileEdit[]): void {
    const coordinates = parseCoordinates(text, kind);
    if (text.includes('*')) throw new UsageError(`"${text}" cannot be added, as it has a *`);
    const isAdded = this.#change(file, `add ${text}`, () => plan(coordinates));
    if (isAdded && kind === 'dependency') reportExcluded(coordinates, this.#files.snapshot);
    const selector = kind === 'plugin' ? { plugin: nameOf(coordinates) } : { dependency: nameOf(coordinates) };
    const [found] = this.edits(file).find({ ...selector, where: ({ role }) => role === 'module' });
    if (!found?.version || !coordinates.version || isRange(found.version)) return;
    if (compareVersions(found.version, coordinates.version) >= 0) return;
    file.report(
      `${found.name} has the version ${found.version} in this project, not ${coordinates.version}; upgrade it`,
      { at: found },
    );
  }

  #mavenModule(file: ProjectFile): MavenModule {
    const present = (): Pom => {
      const pom = this.#files.snapshot.poms.find(({ xml }) => xml.file === file);
      if (!pom) throw new UsageError(`${file.path} is no longer a pom after the edits that were made to it`);
      return pom;
    };
    const additions = (): PomAdditions => new PomAdditions(present(), this.#files.snapshot.inPoms);
    return {
      ...this.edits(file),
      tool: 'maven',
      file,
      parent: () => {
        const parent = present().lineage()[1];
        return parent && this.#mavenModule(parent.xml.file);
      },
      managedVersionOf: (dependency) => {
        const artifact = { ...parseCoordinates(dependency, 'dependency'), file, variant: undefined };
        return this.#effectivePoms().versionOf({ ...artifact, kind: 'dependency' }).value;
      },
      effectivePlugin: (artifact) => this.#effectivePoms().plugin(file, artifact),
      property: (name) => this.#effectivePoms().property(file, name),
      setProperty: (name, value) => {
        if (!/^[A-Za-z_][\w.-]*$/.test(name)) throw new UsageError(`"${name}" is no name for a property`);
        this.#change(file, `set ${name}`, () => additions().property(name, value));
      },
      addDependency: (text, options = {}) =>
        this.#add(file, 'dependency', text, (each) => additions().dependency(each, options)),
      addPlugin: (text) => this.#add(file, 'plugin', text, (each) => additions().plugin(each)),
      configurePlugin: (plugin, settings) => {
        for (const [path, text] of Object.entries(settings)) {
          if (!/^[A-Za-z_][\w.-]*(?:\/[A-Za-z_][\w.-]*)*$/.test(path))
            throw new UsageError(`"${path}" is no path of XML elements`);
          const message = `${text === null ? 'remove' : 'set'} ${path} of ${plugin}`;
          // A setting that is removed may stand several times.
          let isChanged: boolean;
          do isChanged = this.#change(file, message, () => additions().setting(plugin, path, text));
          while (isChanged && text === null);
        }
      },
    };
  }

  #scriptIn(file: ProjectFile): [GradleScript, GradleBuild] | undefined {
    const pairs = this.#files.snapshot.gradleBuilds.flatMap((build) =>
      build.scripts.map((script): [GradleScript, GradleBuild] => [script, build]),
    );
    return pairs.find(([script]) => script.file === file);
  }

  #gradleModule(file: ProjectFile): GradleModule {
    const present = (): [GradleScript, GradleBuild] => this.#scriptIn(file) as [GradleScript, GradleBuild];
    const additions = (): ScriptAdditions => new ScriptAdditions(...present());
    return {
      ...this.edits(file),
      tool: 'gradle',
      file,
      addDependency: (text, options = {}) => {
        if (!/^[\w-]+$/.test(options.scope ?? 'compile'))
          throw new UsageError(`"${options.scope}" is no scope or configuration`);
        this.#add(file, 'dependency', text, (each) => additions().dependency(each, options));
      },
      addPlugin: (text) => this.#add(file, 'plugin', text, (each) => additions().plugin(each)),
      calls: (name) =>
        present()[0]
          .nodes()
          .flatMap((node) => (node.kind === 'call' && node.name === name ? { start: node.start, end: node.end } : [])),
      configureTask: (task, statement, { beside } = {}) =>
        void this.#change(file, `add ${statement} to the task ${task}`, () =>
          additions().taskStatement(task, statement, beside),
        ),
    };
  }
}

/** The Maven and Gradle builds of a project, to search and edit. They always show the edits made so far. */
export function buildsOf(project: Project): Builds {
  const builds = new ProjectBuilds(project);
  const folderOf = (file: ProjectFile): string => dirname(file.absolutePath) + sep;
  return {
    ...builds.edits(),
    modules: () => builds.modules(),
    moduleIn: (file) => builds.moduleIn(file),
    modulesOf({ absolutePath }) {
      const above = builds.moduleFiles().filter((file) => absolutePath.startsWith(folderOf(file)));
      const depth = Math.max(...above.map((file) => folderOf(file).length));
      return builds.modules(above.filter((file) => folderOf(file).length === depth));
    },
  };
}
