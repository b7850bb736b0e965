import { basename, join } from 'node:path';
import { entryIn } from '../../../source/groups.js';
import { once } from '../../../source/once.js';
import { certainText, flattened, type Method, ScriptObject, type Value } from '../script/values.js';
import { ScriptFile } from './files.js';
import { type PluginRequest, pluginRequestsIn } from './plugins-block.js';
import { ScriptOwner, type Scripts } from './script-owner.js';

/** A project as the settings declare it. */
export class ProjectDescriptor extends ScriptObject {
  readonly children: ProjectDescriptor[] = [];
  buildFileName: string | undefined;
  readonly #unlisted = new Map<string, ProjectDescriptor>();

  constructor(
    public name: string,
    public directory: ScriptFile,
    readonly parent?: ProjectDescriptor,
  ) {
    super();
  }

  get path(): string {
    return this.parent ? `${this.parent.parent ? this.parent.path : ''}:${this.name}` : ':';
  }

  get descendants(): ProjectDescriptor[] {
    return this.children.flatMap((child) => [child, ...child.descendants]);
  }

  /** The project at a path such as `a:b` below this one. */
  find(path: string): ProjectDescriptor | undefined {
    const [first, ...rest] = path.split(':').filter(Boolean);
    return first === undefined ? this : this.children.find(({ name }) => name === first)?.find(rest.join(':'));
  }

  /** Declares the project at a path, and those on the way to it. */
  include(path: string): ProjectDescriptor {
    const [first, ...rest] = path.split(':').filter(Boolean);
    if (first === undefined) return this;
    let child = this.find(first);
    if (!child) this.children.push((child = new ProjectDescriptor(first, this.directory.child(first), this)));
    return child.include(rest.join(':'));
  }

  /**
   * The project at a path, also one that the settings include in a way that is not followed. That one is taken to lie in
   * the usual folder. It does not become a child, so what scripts see does not depend on the order of the questions.
   */
  locate(path: string): ProjectDescriptor {
    const [first, ...rest] = path.split(':').filter(Boolean);
    if (first === undefined) return this;
    const create = (): ProjectDescriptor => new ProjectDescriptor(first, this.directory.child(first), this);
    return (this.find(first) ?? entryIn(this.#unlisted, first, create)).locate(rest.join(':'));
  }

  override property(name: string): Value {
    if (name === 'projectDir') return this.directory;
    if (name === 'children') return [...this.children];
    return name === 'name' || name === 'path' || name === 'parent' || name === 'buildFileName' ? this[name] : undefined;
  }

  override assign(name: string, value: Value): void {
    const text = certainText(value);
    if (text === undefined) return;
    if (name === 'name' || name === 'buildFileName') this[name] = text;
    if (name === 'projectDir' && value instanceof ScriptFile) this.directory = value;
  }
}

/** What settings.gradle declares. Without that file, the build has only its root project. */
export class Settings extends ScriptOwner {
  readonly root: ProjectDescriptor;
  /** The folders of the included builds. */
  readonly includedBuilds: string[] = [];
  /** Those of `pluginManagement` give the versions of the projects' plugins. */
  readonly pluginRequests: PluginRequest[] = [];
  readonly #byFolder = once(() => new Map(this.root.descendants.map((project) => [project.directory.path, project])));

  constructor(folder: string, scripts: Scripts) {
    super(folder, scripts);
    this.root = new ProjectDescriptor(basename(folder), this.directory);
    this.runOnce(scripts.inEitherLanguage(join(folder, 'settings.gradle')));
  }

  /** Whether any project's script is not called build.gradle. */
  get namesScripts(): boolean {
    return this.root.children.some(({ buildFileName }) => buildFileName !== undefined);
  }

  projectIn(folder: string): ProjectDescriptor | undefined {
    return folder === this.folder ? this.root : this.#byFolder().get(folder);
  }

  /** Runs on a project the blocks that the settings give to these methods of `gradle` or `gradle.lifecycle`. */
  runHooks(methods: readonly string[], project: ScriptObject): void {
    const hooks = this.steps.filter((step) => methods.includes(step.name) && step.isUnder('gradle'));
    for (const { site } of hooks) site?.closure?.configure(project, site.isDoubtful);
  }

  objectAt(): undefined {
    return undefined;
  }

  override property(name: string): Value {
    if (name === 'rootProject') return this.root;
    if (name === 'settings') return this;
    return name === 'rootDir' || name === 'settingsDir' ? this.directory : super.property(name);
  }

  override method(name: string): Method | undefined {
    const texts = (values: readonly Value[]): string[] =>
      flattened(values).flatMap((value) => certainText(value) ?? []);
    switch (name) {
      case 'include':
        return ({ values }) => texts(values).map((path) => this.root.include(path));
      case 'includeBuild':
        return ({ values }) =>
          void this.includedBuilds.push(...texts(values).map((path) => this.directory.child(path).path));
      case 'project':
      case 'findProject':
        return ({ values }) => texts(values).map((path) => this.root.find(path))[0];
      case 'plugins':
        return (call) => void this.pluginRequests.push(...pluginRequestsIn(call));
      default:
        return super.method(name);
    }
  }

  protected applyPlugin(): void {
    // The plugins of the settings are not followed.
  }
}
