/** Reports what is still on javax: known frameworks by their versions, and any other library by its classes. */

import {
  type BuildDeclaration,
  type Builds,
  buildsOf,
  defineTransform,
  type Project,
  type ProjectFile,
  type ProjectIndex,
  type ResolvedDependency,
} from 'jvmshift';
import { basename } from 'node:path';
import { isInPlugin } from '../hosts.js';
import { checkOptions, OPTIONS } from '../options.js';
import { artifactFor } from '../artifacts.js';
import { type DeclaredFramework, frameworksIn } from './declarations.js';
import { type Framework, isOnJavax } from './frameworks.js';
import { JarSearch } from './jar-search.js';

function describe({ title, advice, since }: Framework, version: string | undefined, names: string): string {
  if (since !== undefined && version === undefined)
    return `the version of ${names} is not known here, and ${title} is on javax before ${since}`;
  return `${version ? `${title} ${version}` : title} (${names}) is on javax: ${advice}`;
}

/** Gives one finding for each framework and version, and a further one in each file that spells that version out. */
function reportTogether(declared: readonly DeclaredFramework[]): void {
  const keyOf = ({ framework, declaration: { file, version = '' } }: DeclaredFramework): string =>
    [framework.title, framework.advice, version, version && file.text.includes(version) ? file.path : ''].join('\n');
  const groups = new Map<string, DeclaredFramework[]>();
  for (const each of declared.filter(({ declaration }) => declaration.file.selected))
    groups.set(keyOf(each), [...(groups.get(keyOf(each)) ?? []), each]);
  for (const group of groups.values()) {
    const { framework, declaration: at } = group[0] as DeclaredFramework;
    const names = [...new Set(group.map(({ declaration }) => declaration.name))].join(', ');
    at.file.report(describe(framework, at.version, names), { at, certain: isOnJavax(framework, at.version) === true });
  }
}

/** A parent or BOM in the local caches may tell the version. */
function withResolvedVersion({ framework, declaration }: DeclaredFramework, index: ProjectIndex): DeclaredFramework {
  const resolved = index.dependenciesOf(declaration.file.absolutePath).find(({ name }) => name === declaration.name);
  return { framework, declaration: { ...declaration, version: resolved?.version } };
}

/** Returns the names of the dependencies that need no other finding. */
function reportFrameworks(declared: readonly DeclaredFramework[], index: ProjectIndex): Set<string> {
  const outdated = declared.filter(({ framework, declaration }) => isOnJavax(framework, declaration.version));
  // What has no version of its own follows a parent, BOM or plugin that has one.
  const versioned = declared.filter(({ declaration }) => declaration.version !== undefined);
  const follows = ({ framework }: DeclaredFramework, leaders: readonly DeclaredFramework[]): boolean =>
    leaders.some((leader) => leader.framework === framework || leader.framework.managesApis);
  const unversioned = declared.filter((each) => isOnJavax(each.framework, each.declaration.version) === undefined);
  const unsure = unversioned
    .filter((each) => !follows(each, versioned))
    .map((each) => withResolvedVersion(each, index))
    .filter(({ framework, declaration }) => isOnJavax(framework, declaration.version) !== false);
  reportTogether([...outdated, ...unsure]);
  const settled = [...outdated, ...unsure, ...unversioned.filter((each) => follows(each, outdated))];
  return new Set(settled.map(({ declaration }) => declaration.name));
}

/** The dependency that a build file of the project declares, and that brings this one along. */
function declaredAbove(dependency: ResolvedDependency): ResolvedDependency {
  const { neededBy } = dependency;
  return neededBy && !neededBy.isSibling ? declaredAbove(neededBy) : dependency;
}

function declarationOf(name: string, file: ProjectFile, builds: Builds): BuildDeclaration | undefined {
  const all = builds.find({ dependency: '*', where: (each) => each.name === name && each.role === 'module' });
  return all.find((each) => each.file === file) ?? all[0];
}

function reportDependencies(project: Project, builds: Builds, search: JarSearch, settled: Set<string>): void {
  const { index } = project.analysis;
  const missing = new Set<string>();
  const files = builds.modules().flatMap(({ file }) => (file.selected ? file : []));
  for (const file of files) {
    for (const dependency of index.dependenciesOf(file.absolutePath)) {
      const declared = declaredAbove(dependency);
      // The jar of an API only shows that something may use it.
      if (settled.has(declared.name) || artifactFor(declared.name) || artifactFor(dependency.name)) continue;
      if (dependency.isMissing) missing.add(dependency.name);
      const apis = dependency.jars
        .flatMap((jar) => search.apisOf(jar))
        .filter((api) => !isInPlugin(file.absolutePath, api, index));
      if (apis.length === 0) continue;
      settled.add(declared.name);
      const { name, version = '' } = dependency;
      const what = declared === dependency ? `${name} ${version}` : `${declared.name} needs ${name} ${version}, which`;
      const at = declarationOf(declared.name, file, builds);
      const { message, certain } = search.describe(what, apis);
      (at?.file ?? file).report(message, { ...(at && { at }), certain });
    }
  }
  if (missing.size > 0) {
    const [first] = missing;
    const which = missing.size > 1 ? `${first} and ${missing.size - 1} more are` : `${first} is`;
    project.caveat(`${which} not in the local caches, and could not be searched for javax; see jvmshift doctor`);
  }
}

/** Those that lie in the project, or that `--classpath` or the build names by their paths. */
function reportLooseJars(project: Project, builds: Builds, search: JarSearch): void {
  const { index } = project.analysis;
  const buildFiles = builds.modules().map(({ file }) => file);
  const anchors = buildFiles.length > 0 ? buildFiles : project.files('*.{java,groovy}').slice(0, 1);
  const paths = anchors.map(({ absolutePath }) => absolutePath);
  const resolved = new Set(paths.flatMap((path) => index.dependenciesOf(path)).flatMap(({ jars }) => jars));
  const own = project.files('*.jar').flatMap(({ selected, absolutePath }) => (selected ? absolutePath : []));
  for (const jar of new Set([...own, ...paths.flatMap((path) => index.jarsOf(path))])) {
    const apis = resolved.has(jar) ? [] : search.apisOf(jar);
    if (apis.length === 0) continue;
    const { message, certain } = search.describe(basename(jar), apis);
    const file = project.file(jar);
    if (file) file.report(message, { certain });
    else project.warn(message);
  }
}

export default defineTransform({
  name: 'libraries',
  description: 'Report the dependencies and plugins that are still on javax.',
  options: OPTIONS,
  validate: checkOptions,

  transformProject(project, { except }) {
    const builds = buildsOf(project);
    const search = new JarSearch(project, except);
    const settled = reportFrameworks(frameworksIn(builds), project.analysis.index);
    reportDependencies(project, builds, search, settled);
    reportLooseJars(project, builds, search);
  },
});
