import { dirname, join, posix, relative, sep } from 'node:path';
import { reportChecksums, reportCompanionFiles } from './companion-files.js';
import {
  type BuildDeclaration,
  type BuildModule,
  type Builds,
  buildsOf,
  defineTransform,
  type OptionValues,
  type Project,
  type ProjectFile,
  type Selector,
  simpleNameOf,
  UsageError,
} from 'jvmshift';

const OPTIONS = {
  dependency: { type: 'string', placeholder: 'G:A', description: 'group:artifact; * stands for any text' },
  plugin: {
    type: 'string',
    placeholder: 'NAME',
    description: "a Maven plugin's group:artifact, or a Gradle plugin's id",
  },
  upgrade: { type: 'string', placeholder: 'VERSION', description: 'raise older versions to this one' },
  pin: { type: 'boolean', description: 'with --upgrade, also write a version where the project sets none' },
  replaceWith: { type: 'string', placeholder: 'G:A[:V]', description: 'put this in its place' },
  remove: { type: 'boolean', description: 'remove it' },
  managed: {
    type: 'boolean',
    description: 'with --remove, also from dependencyManagement, pluginManagement and constraints',
  },
  add: { type: 'boolean', description: 'add it to each module that has sources; end its name in :VERSION' },
  scope: {
    type: 'string',
    placeholder: 'NAME',
    description: 'with --add: compile, provided, runtime, test, test-runtime, import, or a Gradle configuration',
  },
  beside: {
    type: 'string',
    placeholder: 'G:A',
    description: 'with --add, only where this dependency is, and right after it',
  },
} as const;

type Options = OptionValues<typeof OPTIONS>;

function validate({
  dependency,
  plugin,
  upgrade,
  pin,
  replaceWith,
  remove,
  managed,
  add,
  scope,
  beside,
}: Options): void {
  if ((dependency === undefined) === (plugin === undefined)) {
    throw new UsageError('change-dependency needs --dependency or --plugin, and not both');
  }
  if ([upgrade !== undefined, replaceWith !== undefined, remove, add].filter(Boolean).length > 1) {
    throw new UsageError('change-dependency takes one of --upgrade, --replace-with, --remove and --add');
  }
  if (pin && upgrade === undefined) throw new UsageError('--pin needs --upgrade');
  if (managed && !remove) throw new UsageError('--managed needs --remove');
  if ((scope ?? beside) !== undefined && (!add || plugin !== undefined)) {
    throw new UsageError('--scope and --beside need --add and --dependency');
  }
}

/** A module without sources only groups others, or lends them its settings. */
function modulesWithSources(project: Project, builds: Builds): BuildModule[] {
  const modules = builds.modules().filter(({ file }) => file.selected);
  const sources = project.files('**/src/**').map(({ absolutePath }) => absolutePath);
  const withSources = modules.filter(({ file }) => {
    const folder = join(dirname(file.absolutePath), 'src') + sep;
    return sources.some((path) => path.startsWith(folder));
  });
  return withSources.length > 0 ? withSources : modules;
}

/** A Gradle module needs no script of its own, and then there is none to add to. */
function warnOfModulesWithoutScript(project: Project, builds: Builds): void {
  const modules = builds.modules();
  if (!modules.some(({ tool }) => tool === 'gradle')) return;
  const pathOf = ({ absolutePath }: ProjectFile): string => relative(project.root, absolutePath).replaceAll(sep, '/');
  const sources = project.files('**/src/main/{java,groovy}/**').filter(({ selected }) => selected);
  const owners = new Set(sources.map((file) => posix.dirname(pathOf(file).replace(/(?<=(?:^|\/)src)\/.*/, ''))));
  for (const { file } of modules) owners.delete(posix.dirname(pathOf(file)));
  for (const folder of owners) {
    if (!/(?:^|\/)build(?:Src|-logic|-plugins?)(?:\/|$)/.test(folder))
      project.warn(`${folder} has sources but no build script, so nothing was added there`);
  }
}

function modulesThatHave(dependency: string, builds: Builds): BuildModule[] {
  const uses = builds.find({ dependency, where: ({ role, file }) => role === 'module' && file.selected });
  return [...new Set(uses.map(({ file }) => file))].flatMap((file) => builds.moduleIn(file) ?? []);
}

function add(project: Project, builds: Builds, { dependency, plugin, scope, beside }: Options): void {
  const modules = beside === undefined ? modulesWithSources(project, builds) : modulesThatHave(beside, builds);
  if (modules.length === 0)
    project.caveat(beside === undefined ? 'there is no pom or Gradle script to add to' : `no module has ${beside}`);
  if (beside === undefined) warnOfModulesWithoutScript(project, builds);
  for (const module of modules) {
    if (dependency !== undefined) module.addDependency(dependency, { scope, beside });
    if (plugin !== undefined) module.addPlugin(plugin);
  }
}

/** A Gradle plugin's block is usually named after the end of its id, and fails without the plugin. */
function reportPluginBlocks(builds: Builds, { file, name }: BuildDeclaration): void {
  const module = builds.moduleIn(file);
  if (module?.tool !== 'gradle' || module.find({ plugin: name }).length > 0) return;
  const block = simpleNameOf(name).replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  for (const at of module.calls(block))
    file.report(`this may need the plugin ${name}, which was removed`, { at, certain: false });
}

function removeFrom(builds: Builds, selector: Selector, managed: boolean): void {
  const plugins = builds.find(selector).filter(({ kind, role }) => kind === 'plugin' && role === 'module');
  builds.remove(selector, { managed });
  for (const plugin of plugins) reportPluginBlocks(builds, plugin);
  if (managed) return;
  for (const entry of builds.find(selector).filter(({ role }) => role === 'managed')) {
    entry.file.report('this entry stays, as it may set a version that others need; --managed removes it', {
      at: entry,
    });
  }
}

function list(builds: Builds, selector: Selector): void {
  for (const declaration of builds.find(selector)) {
    const { file, name, version, scope, role } = declaration;
    const notes = [scope, role !== 'module' && role, version === undefined && 'version not known'].filter(Boolean);
    file.report(`${name}${version ? `:${version}` : ''}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`, {
      at: declaration,
    });
  }
}

function change(project: Project, builds: Builds, options: Options): void {
  const { dependency, plugin = '', upgrade, pin, replaceWith, remove, managed } = options;
  if (options.add) return add(project, builds, options);
  const selector: Selector = {
    ...(dependency === undefined ? { plugin } : { dependency }),
    where: ({ file }) => file.selected,
  };
  const isDeclared = builds.find(selector).length > 0;
  if (!isDeclared) project.caveat(`no build file declares ${dependency ?? plugin}`);
  if (upgrade !== undefined) builds.upgrade(selector, upgrade, { pin });
  else if (replaceWith !== undefined) builds.replace(selector, replaceWith);
  else if (remove) removeFrom(builds, selector, managed);
  else return list(builds, selector);
  if (dependency === undefined || !isDeclared) return;
  reportCompanionFiles(
    project,
    dependency,
    builds.find(selector).map(({ version }) => version),
  );
}

export default defineTransform({
  name: 'change-dependency',
  description: 'List, add, remove, replace or upgrade a dependency or plugin in Maven and Gradle builds.',
  options: OPTIONS,
  validate,
  transformProject(project, options) {
    const builds = buildsOf(project);
    const declared = (): string[] =>
      [{ dependency: '*:*' }, { plugin: '*' }]
        .flatMap((selector) => builds.find(selector))
        .map(({ name, version }) => `${name}:${version}`);
    const before = new Set(declared());
    change(project, builds, options);
    if (declared().some((artifact) => !before.has(artifact))) reportChecksums(project);
  },
});
