/** Surefire and Failsafe. An old one, or one that names its provider, finds no Jupiter test and still succeeds. */

import type { BuildDeclaration, BuildModule, MavenModule } from 'jvmshift';
import { type Host, whyCategoriesDiffer } from './hosts.js';
import { folderOf } from './modules.js';
import { isAtLeast } from './versions.js';
import { wrapperVersionOf } from './wrappers.js';

const SUREFIRE = 'maven-surefire-plugin';
const PLUGINS = [SUREFIRE, 'maven-failsafe-plugin'];
const PROVIDERS = 'org.apache.maven.surefire:surefire-junit';
/** Older ones bring a launcher that does not fit a recent Jupiter. */
const OLDEST = '3.0.0';
/** Qualified class names with commas between them, which read the same as tags. */
const PLAIN_GROUPS = /^(\s*(\$\{[^}]+\}|([a-z_]\w*\.)+[A-Z][\w$]*)\s*,?)*$/;

function pomsOf(modules: readonly BuildModule[]): MavenModule[] {
  return [...new Set(modules)].filter((module) => module.tool === 'maven');
}

function pomsAround({ modules, module, below }: Host): MavenModule[] {
  return pomsOf([...modules.lineageOf(module), ...below]);
}

/** In any profile, and from parents outside the project. */
function settingsOf(host: Host, path: string): string[] {
  return PLUGINS.flatMap((plugin) => [
    ...pomsAround(host).flatMap((pom) => pom.find({ plugin }).flatMap((each) => each.settings(path))),
    ...pomsOf(host.below).flatMap((pom) => pom.effectivePlugin(plugin).settings(path)),
  ]);
}

/** Whether it also runs the tests in some dependencies, which may be those of JUnit 4. */
export function scansJars(module: BuildModule): boolean {
  return module.tool === 'maven' && module.effectivePlugin(SUREFIRE).settings('dependenciesToScan').length > 0;
}

function isOldProvider(name: string): boolean {
  return name.startsWith(PROVIDERS) && name !== `${PROVIDERS}-platform`;
}

export function whySurefireCannot(host: Host): string | undefined {
  const poms = pomsAround(host);
  const groups = ['groups', 'excludedGroups'].flatMap((name) => [
    ...settingsOf(host, name),
    ...poms.flatMap((pom) => pom.property(name) ?? []),
  ]);
  const hasCategories = host.sources.some(({ path }) => host.modules.project.file(path)?.mentions(['categories.']));
  const odd = hasCategories ? groups.find((text) => !PLAIN_GROUPS.test(text)) : undefined;
  if (odd)
    return `Surefire's groups "${odd}" would select other tests as tags; write the categories' full names, with commas`;
  if (
    settingsOf(host, 'properties/property/name').includes('listener') ||
    settingsOf(host, 'properties/listener').length > 0
  )
    return 'Surefire has a listener for JUnit 4, which Jupiter would not call; replace it with a TestExecutionListener';
  if (poms.some((pom) => pom.find({ plugin: 'tycho-*' }).length > 0))
    return 'Tycho takes JUnit from the target platform; move the build by hand';
  return groups.length > 0 ? whyCategoriesDiffer(host) : undefined;
}

/** Surefire 3 passes over `forkMode`. */
function replaceForkMode(pom: MavenModule, plugin: string): void {
  const mode = pom
    .find({ plugin })
    .find(({ isInProfile }) => !isInProfile)
    ?.setting('forkMode');
  if (mode === 'always' || mode === 'pertest') pom.configurePlugin(plugin, { forkMode: null, reuseForks: 'false' });
  if (mode === 'never' || mode === 'none') pom.configurePlugin(plugin, { forkMode: null, forkCount: '0' });
}

function reportParallel(declaration: BuildDeclaration): void {
  if (declaration.settings('parallel').every((mode) => mode === 'none')) return;
  const message =
    '<parallel> has no effect on Jupiter; to run tests in parallel, set junit.jupiter.execution.parallel.enabled';
  declaration.file.report(message, { at: declaration });
}

/** Since 2.21, Surefire puts the tests of a named module on the module path, where they may see less. */
function keepClassPath({ modules, below }: Host, home: MavenModule): void {
  const isNamed = ({ file }: BuildModule): boolean =>
    !!modules.project.file(`${folderOf(file)}src/main/java/module-info.java`);
  if (below.some(isNamed)) home.configurePlugin(SUREFIRE, { useModulePath: 'false' });
}

export function updateSurefire(host: Host, module: MavenModule): void {
  const { modules } = host;
  const maven = wrapperVersionOf(modules, module);
  const version = maven && !isAtLeast(maven, '3.6.3') ? '3.2.5' : '3.5.4';
  const had = module.effectivePlugin(SUREFIRE).version;
  if (
    !isAtLeast(had, OLDEST) &&
    modules.visibleIn(module, { plugin: SUREFIRE }).every(({ isInProfile, role }) => isInProfile || role === 'build')
  )
    (modules.lineageOf(module).findLast(({ file }) => file.selected) ?? module).addPlugin(`${SUREFIRE}:${version}`);
  for (const pom of pomsAround(host)) {
    pom.remove({ dependency: `${PROVIDERS}*`, where: ({ name }) => isOldProvider(name) });
    for (const plugin of PLUGINS) {
      const isTooOld = (each: BuildDeclaration): boolean =>
        !isAtLeast(each.version ?? pom.effectivePlugin(plugin).version, OLDEST);
      if (pom.find({ plugin }).some(isTooOld)) replaceForkMode(pom, plugin);
      pom.upgrade({ plugin, where: (each) => each.role !== 'build' && isTooOld(each) }, version, { pin: true });
      if (pom === module) pom.find({ plugin }).forEach(reportParallel);
    }
  }
  const home = pomsOf(modules.lineageOf(module)).find((pom) =>
    pom.find({ plugin: SUREFIRE }).some(({ isInProfile }) => !isInProfile),
  );
  if (home && had !== undefined && !isAtLeast(had, '2.21')) keepClassPath(host, home);
  if (!module.effectivePlugin(SUREFIRE).isComplete)
    modules.project.caveat(
      `A parent of ${module.file.path} is not in the local repository, so its settings for Surefire and the compiler were not checked.`,
    );
}

export function whySurefireIsUnfit(host: Host): string | undefined {
  for (const pom of pomsOf(host.below)) {
    for (const plugin of PLUGINS) {
      const { version, dependencies } = pom.effectivePlugin(plugin);
      const provider = dependencies.find(isOldProvider);
      if (provider)
        return `${plugin} is bound to ${provider}, which runs no Jupiter test; remove that from the parent pom`;
      const isUsed =
        plugin === SUREFIRE || host.modules.visibleIn(pom, { plugin }).some(({ isInProfile }) => !isInProfile);
      if (isUsed && !isAtLeast(version, OLDEST))
        return `${plugin} could not be upgraded for ${pom.file.path}; set its version to ${OLDEST} or later`;
    }
  }
  return undefined;
}
