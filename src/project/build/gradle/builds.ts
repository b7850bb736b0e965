import { basename, join, relative, sep } from 'node:path';
import { once } from '../../../source/once.js';
import type { SourceSet } from '../../../source/source-set.js';
import type { LocalCaches } from '../local-caches.js';
import { type Declared, folderAbove, isInside, launcherIn, type ModuleBuild } from '../module-build.js';
import { type CatalogAccessor, catalogsOf } from './catalogs.js';
import { CompilerSettings } from './compiler-settings.js';
import { OwnPlugins } from './own-plugins.js';
import { type EnclosingBuild, GradleProject } from './project.js';
import { requestsOf } from './requests.js';
import { Scripts } from './script-owner.js';
import { type ProjectDescriptor, Settings } from './settings.js';

const MAKES_PLUGINS = /kotlin-dsl|gradle-plugin|gradlePlugin|gradleApi/;

class GradleBuild implements EnclosingBuild {
  readonly settings: Settings;
  readonly ownPlugins = once(() => new OwnPlugins(this.#pluginProjects(), this.scripts));
  readonly #catalogs: () => ReadonlyMap<string, CatalogAccessor>;
  readonly #projects = new Map<ProjectDescriptor, GradleProject>();

  constructor(
    folder: string,
    readonly scripts: Scripts,
    caches: LocalCaches,
    private readonly buildAt: (folder: string) => GradleBuild,
  ) {
    this.settings = new Settings(folder, scripts);
    this.#catalogs = once(() => catalogsOf(this.settings, scripts, caches));
  }

  projectOf(descriptor: ProjectDescriptor): GradleProject {
    let project = this.#projects.get(descriptor);
    if (!project) this.#projects.set(descriptor, (project = new GradleProject(descriptor, this)));
    return project;
  }

  catalog(name: string): CatalogAccessor | undefined {
    return this.#catalogs().get(name);
  }

  #pluginProjects(): GradleProject[] {
    const { folder, includedBuilds } = this.settings;
    const buildSrc = join(folder, 'buildSrc');
    return [...new Set([buildSrc, ...includedBuilds])].flatMap((home) => {
      const build = this.buildAt(home);
      const { root } = build.settings;
      const projects = [root, ...root.descendants].map((descriptor) => build.projectOf(descriptor));
      const makePlugins = home === buildSrc || projects.some(({ script }) => MAKES_PLUGINS.test(script?.text ?? ''));
      return makePlugins ? projects : [];
    });
  }
}

/** Files in a root project that declares no release may belong to subprojects that were not recognized. */
function releaseOfSubprojects({ descriptor, build }: GradleProject, sourceSet: string): Declared<number> | undefined {
  if (descriptor.parent) return undefined;
  const anyOther = build.projectOf(descriptor.locate('any other subproject'));
  const release = new CompilerSettings(anyOther.evaluated()).release(sourceSet);
  return release && { ...release, isDoubtful: true };
}

function moduleBuildOf(project: GradleProject): ModuleBuild {
  const top = project.build.settings.folder;
  const compiler = once(() => new CompilerSettings(project.evaluated()));
  return {
    tool: 'gradle',
    top,
    sourceRoots: () => compiler().sourceRoots,
    release: (sourceSet) => compiler().release(sourceSet) ?? releaseOfSubprojects(project, sourceSet),
    encoding: (sourceSet) => compiler().encoding(sourceSet),
    requests: () => requestsOf(project),
    // Gradle has no task that only downloads: `dependencies` fetches the metadata and no jars.
    fetchCommand: () => `${launcherIn(top, 'gradlew', 'gradle')} testClasses`,
  };
}

/** The Gradle builds in and around a project. Their scripts are followed, and never run. */
export class GradleBuilds {
  readonly #scripts: Scripts;
  readonly #builds = new Map<string, GradleBuild>();
  readonly #tops = new Map<string, string | undefined>();

  constructor(
    private readonly sources: SourceSet,
    private readonly caches: LocalCaches,
    warn: (message: string) => void,
  ) {
    this.#scripts = new Scripts(sources, warn);
  }

  /** The project of a folder that has a build script, or that the settings above it include. */
  inFolder(folder: string): ModuleBuild | undefined {
    const hasScript = this.#has(folder, 'build.gradle');
    const top = this.#settingsFolderOf(folder) ?? (hasScript ? this.#assumedTopOf(folder) : undefined);
    if (top === undefined) return undefined;
    const build = this.#buildAt(top);
    const { settings } = build;
    const declared = settings.projectIn(folder);
    if (declared) return moduleBuildOf(build.projectOf(declared));
    // A project that is included only under some condition would have got its script's name like the others.
    const ownName = settings.namesScripts
      ? this.#scripts.inEitherLanguage(join(folder, `${basename(folder)}.gradle`))
      : undefined;
    if (!hasScript && !ownName) return undefined;
    const isOwnBuild = folder === join(top, 'buildSrc') || settings.includedBuilds.includes(folder);
    const owner = isOwnBuild ? this.#buildAt(folder) : build;
    const path = relative(owner.settings.folder, folder).replaceAll(sep, ':');
    const descriptor = owner.settings.root.locate(path);
    if (ownName) descriptor.buildFileName = basename(ownName.path);
    return moduleBuildOf(owner.projectOf(descriptor));
  }

  #has(folder: string, script: string): boolean {
    const path = join(folder, script);
    return (this.sources.text(path) ?? this.sources.text(`${path}.kts`)) !== undefined;
  }

  #settingsFolderOf(folder: string): string | undefined {
    if (!this.#tops.has(folder)) {
      const above = (): string | undefined => {
        const parent = folderAbove(folder, this.sources);
        return parent && this.#settingsFolderOf(parent);
      };
      this.#tops.set(folder, this.#has(folder, 'settings.gradle') ? folder : above());
    }
    return this.#tops.get(folder);
  }

  /** Without settings, as in a partial checkout, the build is taken to start at the project's root. */
  #assumedTopOf(folder: string): string {
    return isInside(this.sources.root, folder) ? this.sources.root : folder;
  }

  #buildAt(folder: string): GradleBuild {
    let build = this.#builds.get(folder);
    if (!build) {
      build = new GradleBuild(folder, this.#scripts, this.caches, (home) => this.#buildAt(home));
      this.#builds.set(folder, build);
    }
    return build;
  }
}
