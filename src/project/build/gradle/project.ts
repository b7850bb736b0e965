import { join } from 'node:path';
import {
  Alternatives,
  type Call,
  certainText,
  type Closure,
  flattened,
  type Method,
  Methods,
  ScriptObject,
  type Site,
  textOf,
  type Value,
} from '../script/values.js';
import type { Script } from '../script/parser.js';
import { callMember } from '../script/members.js';
import type { CatalogAccessor } from './catalogs.js';
import type { OwnPlugins } from './own-plugins.js';
import { PluginRequest, pluginRequestsIn } from './plugins-block.js';
import { ScriptOwner, type Scripts } from './script-owner.js';
import type { ProjectDescriptor, Settings } from './settings.js';
import { Step } from './step.js';

/** A project with Java or Groovy sources has these, whoever applies them. */
const JVM_PLUGINS =
  /^(?:(?:org\.gradle\.)?(?:java|java-base|java-library|groovy)|(?:Java|JavaBase|JavaLibrary|Groovy)Plugin)$/;

/** What a project needs of its build. */
export interface EnclosingBuild {
  readonly settings: Settings;
  readonly scripts: Scripts;
  projectOf(descriptor: ProjectDescriptor): GradleProject;
  catalog(name: string): CatalogAccessor | undefined;
  ownPlugins(): OwnPlugins;
}

/** A block by which a project configures projects below it. */
interface Injection {
  readonly isFor: (project: GradleProject) => boolean;
  readonly closure: Closure;
  readonly isDoubtful: boolean;
}

/** `projects`, by which `projects.myLib.api` is the project `:my-lib:api`. */
export class ProjectAccessor extends ScriptObject {
  constructor(readonly project: GradleProject) {
    super();
  }

  override property(name: string): Value {
    const plain = (text: string): string => text.replace(/[-_]/g, '').toLowerCase();
    const { descriptor, build } = this.project;
    const child = descriptor.children.find((candidate) => plain(candidate.name) === plain(name));
    if (child) return new ProjectAccessor(build.projectOf(child));
    return !descriptor.parent && plain(descriptor.name) === plain(name) ? this : this.project.property(name);
  }
}

/** Gradle's `Project`, as far as compiling depends on it. */
export class GradleProject extends ScriptOwner {
  declare readonly parent: GradleProject | undefined;
  readonly pluginRequests: PluginRequest[] = [];
  readonly #injections: Injection[] = [];
  readonly #afterEvaluation: (() => void)[] = [];
  readonly #ownPlugins = new Set<string>();
  #isEvaluated = false;

  constructor(
    readonly descriptor: ProjectDescriptor,
    readonly build: EnclosingBuild,
  ) {
    super(descriptor.directory.path, build.scripts, descriptor.parent && build.projectOf(descriptor.parent));
  }

  /** From the root project down to this one. */
  get lineage(): GradleProject[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  get script(): Script | undefined {
    const { buildFileName } = this.descriptor;
    const named = buildFileName === undefined ? undefined : this.scripts.at(join(this.folder, buildFileName));
    return named ?? this.scripts.inEitherLanguage(join(this.folder, 'build.gradle'));
  }

  /** Follows the scripts of the projects above, what they configure in this one, and then its own script. */
  evaluated(): this {
    if (this.#isEvaluated) return this;
    this.#isEvaluated = true;
    const injections = this.parent?.evaluated().lineage.flatMap((above) => above.#injections) ?? [];
    this.build.settings.runHooks(['allprojects'], this);
    for (const { isFor, closure, isDoubtful } of injections) if (isFor(this)) closure.configure(this, isDoubtful);
    this.build.settings.runHooks(['beforeProject'], this);
    this.runOnce(this.script);
    this.build.settings.runHooks(['afterProject'], this);
    for (const follow of this.#afterEvaluation.splice(0)) follow();
    return this;
  }

  hasPlugin(id: string): boolean {
    return this.pluginRequests.some((request) => request.isApplied && request.id === id);
  }

  objectAt(step: Step): Value {
    const { name, parent } = step;
    if (name === 'extraProperties') return this.property('ext');
    const isLookup = name === 'named' || name === 'find' || name === 'the' || name === 'getByType';
    if (!isLookup) return undefined;
    const argument = step.words.at(-1) ?? '';
    if (argument === 'LibrariesForLibs') return this.build.catalog('libs');
    return parent?.words.some((word) => /^versionCatalogs/i.test(word)) ? this.build.catalog(argument) : undefined;
  }

  override text(): string {
    return `project '${this.descriptor.path}'`;
  }

  override property(name: string): Value {
    switch (name) {
      case 'project':
        return this;
      case 'rootProject':
        return this.#root;
      case 'parent':
        return this.parent ?? null;
      case 'name':
      case 'path':
      case 'projectDir':
        return this.descriptor.property(name);
      case 'rootDir':
        return this.#root.directory;
      case 'layout':
        return new Map([
          ['projectDirectory', this.directory],
          ['settingsDirectory', this.#root.directory],
        ]);
      case 'subprojects':
        return this.#subprojects;
      case 'allprojects':
        return [this, ...this.#subprojects];
      case 'projects':
        return new ProjectAccessor(this.#root);
      case 'plugins':
      case 'pluginManager':
        return this.#pluginManager();
      default:
        return super.property(name) ?? this.build.catalog(name) ?? this.#ownClass(name);
    }
  }

  override assign(name: string, value: Value, site: Site): void {
    if (name === 'version' || name === 'group') this.properties.set(name, value);
    else super.assign(name, value, site);
  }

  override method(name: string): Method | undefined {
    switch (name) {
      case 'plugins':
        return (call) => void pluginRequestsIn(call).forEach((request) => this.#request(request));
      case 'allprojects':
        return (call) => this.#inject(call, () => true);
      case 'subprojects':
        return (call) => this.#inject(call, (project) => project !== this);
      case 'configure':
        return (call) => this.#configure(call);
      case 'project':
      case 'findProject':
        return (call) => this.#project(call);
      case 'afterEvaluate':
        return ({ closure, isDoubtful }) => void this.#afterEvaluation.push(() => closure?.configure(this, isDoubtful));
      default:
        return super.method(name) ?? this.build.ownPlugins().functionNamed(name, this);
    }
  }

  protected applyPlugin(plugin: Value, call: Call): void {
    this.#request(new PluginRequest(plugin instanceof Step ? plugin.words.findLast(isClassName) : plugin, call));
  }

  get #root(): GradleProject {
    return this.build.projectOf(this.build.settings.root);
  }

  get #subprojects(): GradleProject[] {
    return this.descriptor.descendants.map((descriptor) => this.build.projectOf(descriptor));
  }

  #ownClass(name: string): Value {
    return isClassName(name) ? this.build.ownPlugins().classNamed(name, this) : undefined;
  }

  #request(request: PluginRequest): void {
    this.pluginRequests.push(request);
    const id = request.isApplied && this.build.ownPlugins().mayHave(request) ? request.id : undefined;
    if (id === undefined || this.#ownPlugins.has(id)) return;
    this.#ownPlugins.add(id);
    const plugin = this.build.ownPlugins().plugin(id, this);
    if (plugin instanceof Map) callMember(plugin, 'apply', { ...request.call, values: [this] });
    else this.runOnce(plugin);
  }

  #pluginManager(): ScriptObject {
    const idIn = ({ values: [plugin] }: Call): string =>
      (plugin instanceof Step ? plugin.words.findLast(isClassName) : textOf(plugin)) ?? '';
    const whenApplied: Method = (call) => {
      const { closure } = call;
      if (!closure) {
        const each: Method = (next) => whenApplied({ ...next, values: call.values });
        return new Methods({ all: each, configureEach: each, whenObjectAdded: each });
      }
      const follow = (isDoubtful: boolean): Value => closure.run([], { isDoubtful });
      if (JVM_PLUGINS.test(idIn(call))) return follow(false);
      // Gradle runs the block as soon as the plugin is applied, so a setting in it may be overridden.
      return void this.#afterEvaluation.push(() => this.hasPlugin(idIn(call)) && follow(true));
    };
    return new Methods({
      apply: (call) => void this.applyPlugin(call.values[0], call),
      hasPlugin: (call) => this.hasPlugin(idIn(call)) || undefined,
      withId: whenApplied,
      withPlugin: whenApplied,
      withType: whenApplied,
    });
  }

  /** A block for a project below is followed only if a question is asked about that project. */
  #inject({ closure, isDoubtful }: Call, isFor: Injection['isFor']): undefined {
    if (!closure) return;
    if (isFor(this)) closure.configure(this, isDoubtful);
    this.#injections.push({ isFor, closure, isDoubtful });
  }

  #configure(call: Call): Value {
    const [targets] = call.values;
    const members = flattened(targets);
    if (members.every((member) => member instanceof GradleProject)) {
      const isDoubtful = call.isDoubtful || targets instanceof Alternatives;
      return this.#inject({ ...call, isDoubtful }, (project) => members.includes(project));
    }
    const namesProjects = /projects/i.test(
      call.script.code.slice(call.node.start, call.node.end).split('{', 1)[0] ?? '',
    );
    if (namesProjects) return this.#inject({ ...call, isDoubtful: true }, (project) => project !== this);
    return members.map((member) => callMember(member, 'configure', { ...call, values: [] }));
  }

  #project(call: Call): Value {
    // In a test suite's dependencies, `project()` is the project itself.
    if (call.values.length + call.named.size === 0) return this;
    const path = certainText(call.named.get('path') ?? call.values[0]);
    if (path === undefined) return undefined;
    const target = this.build.projectOf((path.startsWith(':') ? this.#root : this).descriptor.locate(path));
    this.#inject(call, (project) => project === target);
    return target;
  }
}

function isClassName(name: string): boolean {
  return /^[A-Z]/.test(name);
}
