/** Adds Jupiter, and what the moved and the staying tests need beside it. */

import type { BuildDeclaration, BuildModule } from 'jvmshift';
import type { Need } from '../migration.js';
import { type Host, JUNIT_4, sourcesIn, VINTAGE } from './hosts.js';
import { bootVersionOf, hasForcedVersions, mockitoExtensionOf } from './libraries.js';
import { isUsed } from './modules.js';
import { scansJars } from './surefire.js';
import {
  HAMCREST_VERSION,
  isAtLeast,
  JUPITER_VERSION,
  jupiterFor,
  jupiterOfBoot,
  LAST_JUNIT_4,
  platformOf,
} from './versions.js';

const BOM = 'org.junit:junit-bom';
const JUPITER = 'org.junit.jupiter:junit-jupiter';
const PLATFORM = 'org.junit.platform:junit-platform';

function needsOf({ moved }: Host): Need[] {
  return moved.flatMap(({ needs }) => needs);
}

function needsVintage({ sources, module }: Host): boolean {
  return scansJars(module) || sources.some(({ hasOldTests }) => hasOldTests);
}

function upgradeJUnit5({ modules, module, below }: Host): void {
  const hasVersion = ({ version }: BuildDeclaration): boolean => version !== undefined;
  for (const each of new Set([...modules.lineageOf(module), ...below])) {
    for (const dependency of [BOM, 'org.junit.jupiter:*', VINTAGE])
      each.upgrade({ dependency, where: hasVersion }, JUPITER_VERSION);
    each.upgrade({ dependency: `${PLATFORM}-*`, where: hasVersion }, platformOf(JUPITER_VERSION));
  }
}

/** All parts of JUnit 5 need one version. Gives the version to write, or undefined where a BOM or a plugin sets it. */
function settleVersion(host: Host): string | undefined {
  const { modules, module } = host;
  if (hasForcedVersions(modules, module)) return undefined;
  const needed = jupiterFor(needsOf(host));
  const declared = (): string | undefined => modules.versionIn(module, BOM, 'org.junit.jupiter:*', VINTAGE);
  if (declared() !== undefined && !isAtLeast(declared(), needed)) upgradeJUnit5(host);
  if (module.tool === 'gradle') return declared() ?? JUPITER_VERSION;
  const lineage = modules.lineageOf(module);
  if (modules.visibleIn(module, { dependency: BOM }).length > 0) return undefined;
  const managed = module.managedVersionOf(JUPITER) ?? jupiterOfBoot(bootVersionOf(modules, module));
  if (declared() === undefined && isAtLeast(managed, needed)) return undefined;
  // A parent or another BOM may manage an older JUnit, so this one must come before them.
  const importsBom = (each: BuildModule): boolean =>
    each.find({ dependency: '*:*' }).some(({ scope }) => scope === 'import');
  const home = lineage.find(importsBom) ?? lineage.findLast(({ file }) => file.selected) ?? module;
  home.addDependency(`${BOM}:${declared() ?? JUPITER_VERSION}`, { scope: 'import', first: true });
  return undefined;
}

function isDeclared({ modules }: Host, module: BuildModule, dependency: string): boolean {
  const declarations =
    module.tool === 'maven' ? modules.visibleIn(module, { dependency }) : module.find({ dependency });
  return declarations.some(isUsed);
}

/** The vintage engine needs JUnit 4.12 or later, which also runs the tests of JUnit 3. */
function upgradeJUnit4(host: Host): void {
  const { modules, module, below } = host;
  const isTooOld = ({ version }: BuildDeclaration): boolean => version !== undefined && !isAtLeast(version, '4.12');
  for (const each of new Set([...modules.lineageOf(module), ...below])) {
    each.replace({ dependency: 'junit:junit-dep' }, `junit:junit:${LAST_JUNIT_4}`);
    each.upgrade({ dependency: 'junit:junit', where: isTooOld }, LAST_JUNIT_4);
  }
}

function addMockitoExtension(host: Host): void {
  const { modules, below, moved } = host;
  const users = below.filter((each) =>
    sourcesIn(modules, [each], moved).some(({ needs }) => needs.includes('mockito')),
  );
  for (const user of users) {
    const extension = mockitoExtensionOf(modules, user);
    const isInStarter =
      isAtLeast(bootVersionOf(modules, user), '2.2') && isDeclared(host, user, '*:spring-boot-starter-test');
    if (extension && !isInStarter) user.addDependency(extension, { scope: 'test', beside: 'org.mockito:mockito-*' });
  }
}

/** Hamcrest came in through JUnit 4, ahead of any older one that another library brings. */
export function keepHamcrest(host: Pick<Host, 'modules' | 'module' | 'sources'>): void {
  const { modules, module, sources } = host;
  if (!sources.some(({ needs }) => needs.includes('hamcrest'))) return;
  const declared = modules.visibleIn(module, { dependency: 'org.hamcrest:*' }).filter(isUsed);
  const hasCore = declared.some(
    ({ name, version }) => name !== 'org.hamcrest:hamcrest-library' || isAtLeast(version, '2'),
  );
  const isInStarter = modules.visibleIn(module, { dependency: '*:spring-boot-starter-test' }).length > 0;
  const hasNewer = modules.builds.find({ dependency: 'org.hamcrest:*' }).find(({ version }) => isAtLeast(version, '2'));
  // The core has had MatcherAssert only since 1.2.
  module.upgrade(
    { dependency: 'org.hamcrest:hamcrest-core', where: ({ version }) => version === '1.1' },
    HAMCREST_VERSION,
  );
  if (hasCore || isInStarter) return;
  const coordinates = hasNewer ? `hamcrest:${hasNewer.version}` : `hamcrest-core:${HAMCREST_VERSION}`;
  // It takes JUnit's scope, as main code may use it too.
  const scope = module.find({ dependency: JUNIT_4 }).some(isUsed) ? undefined : 'test';
  module.addDependency(`org.hamcrest:${coordinates}`, { scope, beside: JUNIT_4 });
}

export function addDependencies(host: Host): void {
  const { module } = host;
  const version = settleVersion(host);
  const add = (name: string, scope: string): void => {
    const own = version && name.startsWith(PLATFORM) ? platformOf(version) : version;
    const beside = module.find({ dependency: JUNIT_4 }).some(isUsed) ? JUNIT_4 : VINTAGE;
    if (!isDeclared(host, module, name)) module.addDependency(own ? `${name}:${own}` : name, { scope, beside });
  };
  // Each goes right after JUnit 4, so the last comes first.
  if (module.tool === 'gradle') add(`${PLATFORM}-launcher`, 'test-runtime');
  if (needsVintage(host)) add(VINTAGE, 'test-runtime');
  if (needsVintage(host)) upgradeJUnit4(host);
  if (needsOf(host).includes('suite')) add(`${PLATFORM}-suite`, 'test');
  add(JUPITER, 'test');
  addMockitoExtension(host);
  // A JUnit that only a library brings may be an old one, whose Hamcrest has no MatcherAssert.
  if (!host.modules.visibleIn(module, { dependency: JUNIT_4 }).some(isUsed)) keepHamcrest(host);
}

/** An edit is not made where a file is not selected, or where the build computes a version. */
export function whyDependenciesAreMissing(host: Host): string | undefined {
  const { modules, module } = host;
  const needs = needsOf(host);
  const wanted = [
    JUPITER,
    ...(needsVintage(host) ? [VINTAGE] : []),
    ...(needs.includes('suite') ? [`${PLATFORM}-suite`] : []),
  ];
  const missing = wanted.find((name) => !isDeclared(host, module, name));
  const { path, selected } = module.file;
  if (missing)
    return `${missing} could not be added to ${path}; ${selected ? 'add it by hand' : 'run on a folder that holds that file'}`;
  const version = modules.versionIn(module, BOM, 'org.junit.jupiter:*');
  const needed = jupiterFor(needs);
  if (version !== undefined && !isAtLeast(version, needed))
    return `it needs JUnit ${needed}, and ${path} has ${version}; upgrade that`;
  const old = needsVintage(host) ? modules.versionIn(module, 'junit:junit') : undefined;
  if (old && /^\d/.test(old) && !isAtLeast(old, '4.12'))
    return `the vintage engine needs JUnit 4.12, and ${path} has ${old}; upgrade that`;
  return undefined;
}
