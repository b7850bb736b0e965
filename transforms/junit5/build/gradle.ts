/** Gradle's test task, which finds no Jupiter test unless it uses the JUnit Platform. */

import { relative, sep } from 'node:path';
import type { GradleModule, ProjectFile } from 'jvmshift';
import { type Host, JUNIT_4, whyCategoriesDiffer } from './hosts.js';
import { folderOf, isUsed, type Modules } from './modules.js';
import { isAtLeast } from './versions.js';
import { wrapperVersionOf } from './wrappers.js';

const PLATFORM = 'useJUnitPlatform';
const SUCCESSORS = new Map([
  ['useJUnit', PLATFORM],
  ['includeCategories', 'includeTags'],
  ['excludeCategories', 'excludeTags'],
]);
/** The ways to declare a task of the type `Test`. */
const NEW_TEST_TASK = [
  'type: Test',
  'type:Test',
  ', Test)',
  ', Test::class',
  'register<Test>',
  'create<Test>',
  'ing(Test',
];

function scriptsOf({ modules, module }: Host): GradleModule[] {
  return modules.lineageOf(module).filter((each) => each.tool === 'gradle');
}

/** Only the source set `test` gets the new dependencies, and a project without a script only where JUnit 4 shows the place. */
export function whySourceSetCannot(script: GradleModule, file: ProjectFile): string | undefined {
  const path = relative(folderOf(script.file), file.absolutePath).replaceAll(sep, '/');
  const [, project, sourceSet] = /^(.*?)\bsrc\/(\w+)\/(?:java|groovy)\//.exec(path) ?? [];
  if (sourceSet !== undefined && sourceSet !== 'test')
    return `Jupiter is added only to the source set test, not to ${sourceSet}; move it by hand`;
  const isShared =
    script.calls('subprojects').length + script.calls('allprojects').length > 0 &&
    script.find({ dependency: JUNIT_4 }).some(isUsed);
  const isOfPlugins = /\b(buildSrc|build-logic)\b/.test(project ?? '');
  if (project && (isOfPlugins || !isShared))
    return `${script.file.path} does not show where ${project} gets its JUnit; move it by hand`;
  return undefined;
}

/** The calls are only counted: there must be one for each further task and one for `test`, or one for all. */
function areFurtherTasksOnPlatform({ builds }: Modules, file: ProjectFile): boolean {
  const tasks = NEW_TEST_TASK.reduce((sum, words) => sum + file.text.split(words).length - 1, 0);
  const script = builds.moduleIn(file);
  const calls = script?.tool === 'gradle' ? script.calls(PLATFORM).length : 0;
  return tasks === 0 || calls > tasks || (calls > 0 && file.mentions(['withType(Test', 'withType<Test']));
}

export function whyGradleCannot(host: Host): string | undefined {
  const { modules, module } = host;
  const scripts = scriptsOf(host);
  const { path } = module.file;
  const gradle = wrapperVersionOf(modules, module);
  if (gradle && !isAtLeast(gradle, '4.6'))
    return `Gradle ${gradle} cannot run Jupiter; upgrade the wrapper to 4.6 or later`;
  if (modules.visibleIn(module, { plugin: 'com.android.*' }).length > 0)
    return "Android's plugin needs another one to run Jupiter; move the build by hand";
  if (scripts.some((script) => script.calls('useTestNG').length > 0))
    return `${path} runs its tests with TestNG; move the build by hand`;
  const shared = modules.project
    .files('*.gradle', '*.gradle.kts')
    .filter((file) => !modules.all.some((each) => each.file === file));
  const files = [...scripts.map(({ file }) => file), ...shared];
  const unfit = files.find((file) => !areFurtherTasksOnPlatform(modules, file));
  if (unfit)
    return `${unfit.path} has a further test task, which would find no Jupiter test; call ${PLATFORM}() in every test task, add the vintage engine, and run again`;
  const filters = (file: ProjectFile): boolean => file.mentions(['includeCategories', 'excludeCategories']);
  const outer = files.find((file) => file !== module.file && filters(file));
  if (outer)
    return `${outer.path} selects tests by their categories for other projects too; change that to tags by hand, and run again`;
  if (module.find({ dependency: JUNIT_4 }).filter(isUsed).length > 1)
    return `${path} declares JUnit in several places; add Jupiter and ${PLATFORM}() to each by hand`;
  return filters(module.file) ? whyCategoriesDiffer(host) : undefined;
}

/** Gives the reason if that could not be done. */
export function useJUnitPlatform({ module }: Host, script: GradleModule): string | undefined {
  for (const [old, successor] of SUCCESSORS) {
    const starts = script.calls(old).map(({ start }) => script.file.text.indexOf(old, start));
    script.file.edit(
      starts.map((start) => ({ start, end: start + old.length, text: successor })),
      `${old} is now ${successor}`,
    );
  }
  script.configureTask('test', `${PLATFORM}()`, { beside: JUNIT_4 });
  const isDone = script.calls(PLATFORM).length > 0 && script.calls('useJUnit').length === 0;
  return isDone
    ? undefined
    : `${PLATFORM}() could not be added to ${module.file.path}; add it to the test task by hand`;
}
