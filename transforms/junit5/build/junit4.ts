/** Removes JUnit 4 and the vintage engine where nothing needs them any more. */

import type { BuildDeclaration, BuildModule } from 'jvmshift';
import { keepHamcrest } from './dependencies.js';
import { JUNIT_4, type Source, sourcesIn, VINTAGE } from './hosts.js';
import { isUsed, type Modules } from './modules.js';
import { scansJars } from './surefire.js';

/** Libraries that call JUnit 4 and leave it to the build to supply it. */
const BUILT_ON_JUNIT_4 =
  /junit(?!5|-jupiter|-platform|-pioneer|-bom|-vintage)|system-rules|^xmlunit:|xmlunit-legacy|dbunit|testing-harness|groovy-test$/;

function isForTests({ scope = '' }: BuildDeclaration): boolean {
  return scope.startsWith('test');
}

function libraryOnJUnit4(modules: Modules, users: readonly BuildModule[]): BuildDeclaration | undefined {
  const isOnJUnit4 = ({ name }: BuildDeclaration): boolean =>
    !/^(junit|org\.junit[\w.-]*):/.test(name) && BUILT_ON_JUNIT_4.test(name);
  return users
    .flatMap((user) => modules.visibleIn(user, { dependency: '*:*' }))
    .filter(isUsed)
    .find(isOnJUnit4);
}

function removeFrom(modules: Modules, module: BuildModule, all: readonly Source[]): void {
  const declarations = module.find({ dependency: JUNIT_4 }).filter(isUsed);
  // In another scope it also reaches the modules that depend on this one, and a shared script may apply to any.
  const isLocal = modules.all.includes(module) && declarations.every(isForTests);
  const users = isLocal ? modules.below(module) : modules.all;
  const sources = isLocal ? sourcesIn(modules, users, all) : all;
  if (users.some(scansJars) || sources.some(({ hasOldTests }) => hasOldTests)) return;
  if (sources.some(({ usesOld }) => usesOld) && declarations.length === 0) return;
  const library = libraryOnJUnit4(modules, users);
  if (library && declarations.length === 0) return;
  keepHamcrest({ modules, module, sources });
  module.remove({ dependency: VINTAGE });
  if (sources.some(({ usesOld }) => usesOld)) return;
  if (!library) return module.remove({ dependency: JUNIT_4 });
  const [at] = module.find({ dependency: JUNIT_4 });
  module.file.report(`JUnit 4 stays in the build, as ${library.name} may need it; remove both if no test uses that`, {
    certain: false,
    ...(at && { at }),
  });
}

export function removeJUnit4(modules: Modules, sources: readonly Source[]): void {
  if (!sources.some(({ usesJupiter }) => usesJupiter)) return;
  const { builds } = modules;
  const uses = (): BuildDeclaration[] =>
    [JUNIT_4, VINTAGE].flatMap((dependency) => builds.find({ dependency })).filter(isUsed);
  for (const file of new Set(uses().map((use) => use.file))) {
    const module = modules.all.find((each) => each.file === file) ?? builds.moduleIn(file);
    if (module && file.selected) removeFrom(modules, module, sources);
  }
  if (uses().length === 0 && !sources.some(({ usesOld }) => usesOld))
    builds.remove(
      { dependency: JUNIT_4, where: ({ role, file }) => role === 'managed' && file.selected },
      { managed: true },
    );
}
