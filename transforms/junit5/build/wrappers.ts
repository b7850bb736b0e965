import { join } from 'node:path';
import type { BuildModule } from 'jvmshift';
import { folderOf, type Modules } from './modules.js';

const SETTINGS = { maven: '.mvn/wrapper/maven-wrapper.properties', gradle: 'gradle/wrapper/gradle-wrapper.properties' };

/** The version of Maven or Gradle that a module's wrapper downloads. */
export function wrapperVersionOf(modules: Modules, module: BuildModule): string | undefined {
  const { project } = modules;
  const folders = [...modules.lineageOf(module).map(({ file }) => folderOf(file)), project.root];
  const [settings] = folders.flatMap((folder) => project.file(join(folder, SETTINGS[module.tool])) ?? []);
  return settings?.isText ? /^distributionUrl.*-(\d[\d.]*)-(?:bin|all)\.zip/m.exec(settings.text)?.[1] : undefined;
}
