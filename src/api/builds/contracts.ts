import type { Range } from '../../source/lines.js';
import type { ProjectFile } from '../project.js';

/**
 * - `module`: the module itself uses it.
 * - `managed`: it only sets a version, as `dependencyManagement`, `pluginManagement` and Gradle's constraints do.
 * - `catalog`: an entry of a version catalog, or a variable of a Gradle script that holds coordinates.
 * - `build`: it is on the classpath of a plugin or of a build script.
 * - `parent`: a pom's parent, from outside the project.
 */
export type DeclarationRole = 'module' | 'managed' | 'catalog' | 'build' | 'parent';

/** One place that names a dependency or a plugin. Its range holds until its file is edited. */
export interface BuildDeclaration extends Range {
  readonly file: ProjectFile;
  readonly kind: 'dependency' | 'plugin';
  readonly role: DeclarationRole;
  /** `group:artifact`, or the id of a Gradle plugin. */
  readonly name: string;
  /** Undefined if the project does not say, as when it comes from a BOM or from a parent outside. */
  readonly version: string | undefined;
  /** Maven's scope or Gradle's configuration, where one is written. */
  readonly scope: string | undefined;
  /** Whether it stands in a Maven profile. */
  readonly isInProfile: boolean;
  /** For a Maven plugin, the text at a path such as `includes/include` in its configuration. */
  setting(path: string): string | undefined;
  /** All texts at that path, with those in the plugin's executions. An element that holds others gives an empty one. */
  settings(path: string): string[];
}

/** Which declarations are meant. In `group:artifact` or a plugin's id, `*` stands for any text. */
export type Selector = (
  | { readonly dependency: string; readonly plugin?: undefined }
  | { readonly plugin: string; readonly dependency?: undefined }
) & { readonly where?: ((declaration: BuildDeclaration) => boolean) | undefined };

export interface AddOptions {
  /** `compile`, `provided`, `runtime`, `test`, `test-runtime` or `import`; or a Gradle configuration. */
  readonly scope?: string | undefined;
  /** A dependency's name. The new one follows it, in the same profile or block, and takes its scope unless given. */
  readonly beside?: string | undefined;
  /** Maven: puts it first in its list. Of two BOMs that manage an artifact, the first wins. */
  readonly first?: boolean | undefined;
}

/** What can be done in all build files, or in one. What cannot be done safely leaves a finding. */
export interface BuildEdits {
  find(selector: Selector): BuildDeclaration[];
  /** Raises older versions, where they are really declared. With `pin`, a version is written where none is. */
  upgrade(selector: Selector, version: string, options?: { readonly pin?: boolean | undefined }): void;
  /** `coordinates` is `group:artifact` or a plugin's id, and may end in `:version`. A `*` keeps that part. */
  replace(selector: Selector, coordinates: string): void;
  /** Also removes the property or catalog entry that only it used. A `managed` entry stays unless `managed` is true. */
  remove(selector: Selector, options?: { readonly managed?: boolean | undefined }): void;
}

interface Module extends BuildEdits {
  readonly file: ProjectFile;
  /** Does nothing if the module has it already. Without a version, one must come from elsewhere, such as a BOM. */
  addDependency(coordinates: string, options?: AddOptions): void;
  addPlugin(coordinates: string): void;
}

export interface EffectivePlugin extends Pick<BuildDeclaration, 'version' | 'settings'> {
  /** Each as `group:artifact`. */
  readonly dependencies: readonly string[];
  /** False if a parent is not in the local repository. */
  readonly isComplete: boolean;
}

export interface MavenModule extends Module {
  readonly tool: 'maven';
  /** The parent pom, if it is in the project. */
  parent(): MavenModule | undefined;
  /** The version that `dependencyManagement` gives `group:artifact`, also by parents and BOMs in the local repository. */
  managedVersionOf(dependency: string): string | undefined;
  /** What this pom and its parents, also those in the local repository, say about the plugin with this artifact id. */
  effectivePlugin(artifact: string): EffectivePlugin;
  /** The value of a property, also from a parent in the local repository. */
  property(name: string): string | undefined;
  setProperty(name: string, value: string): void;
  /** Sets texts by their paths in the configuration of a plugin that this pom declares. Null removes one. */
  configurePlugin(plugin: string, settings: Readonly<Record<string, string | null>>): void;
}

export interface GradleModule extends Module {
  readonly tool: 'gradle';
  /** The calls of a method in this script, such as `useJUnit`, for `file.edit` and `file.report`. */
  calls(name: string): Range[];
  /** Adds a statement such as `useJUnitPlatform()` to a task's block, unless the script has it there. */
  configureTask(task: string, statement: string, options?: Pick<AddOptions, 'beside'>): void;
}

/** A pom or a Gradle script. */
export type BuildModule = MavenModule | GradleModule;

export interface Builds extends BuildEdits {
  /** Each pom and each module's Gradle script, in path order. */
  modules(): BuildModule[];
  /** Those of the nearest folder above a file. There are two where it has both a pom and a Gradle script. */
  modulesOf(file: ProjectFile): BuildModule[];
  /** The module of a pom or of any Gradle script, such as the file of a declaration. */
  moduleIn(file: ProjectFile): BuildModule | undefined;
}
