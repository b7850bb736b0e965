/** Build tools run some of a project's code themselves, with their own javax classes. */

import { isJenkinsPipeline, type ProjectIndex } from 'jvmshift';
import { dirname, join, relative, sep } from 'node:path';
import type { Api } from './packages.js';

/** The APIs by which Gradle and Maven construct a plugin's objects. */
const INJECTION: readonly Api[] = ['inject', 'annotation', 'enterprise'];
const GRADLE_PLUGIN = /gradleApi\(\)|(?:java|groovy)-gradle-plugin|kotlin-dsl|com\.gradle\.plugin-publish/;
const MAVEN_APIS = ['org.apache.maven:maven-plugin-api', 'org.apache.maven:maven-core'];

export function isBuildScript(absolutePath: string): boolean {
  return /\.gradle(?:\.kts)?$/.test(absolutePath) || isJenkinsPipeline(absolutePath);
}

function isInGradlePlugin(absolutePath: string, { sources }: ProjectIndex): boolean {
  if (relative(sources.root, absolutePath).split(sep).includes('buildSrc')) return true;
  if (!isBuildScript(absolutePath) && sources.text(absolutePath)?.includes('import org.gradle.api.')) return true;
  for (let folder = dirname(absolutePath); folder.startsWith(sources.root); folder = dirname(folder)) {
    const script = sources.text(join(folder, 'build.gradle')) ?? sources.text(join(folder, 'build.gradle.kts'));
    if (script !== undefined) return GRADLE_PLUGIN.test(script);
    if (folder === sources.root) break;
  }
  return false;
}

function isInMavenPlugin(absolutePath: string, index: ProjectIndex): boolean {
  return index.dependenciesOf(absolutePath).some(({ name, neededBy }) => !neededBy && MAVEN_APIS.includes(name));
}

/** Whether a file belongs to a plugin of Gradle or Maven, and the API is one that those tools read. */
export function isInPlugin(absolutePath: string, api: Api, index: ProjectIndex): boolean {
  return INJECTION.includes(api) && (isInGradlePlugin(absolutePath, index) || isInMavenPlugin(absolutePath, index));
}

/** Why a file's code must keep the javax names of an API, if the tool that runs it demands that. */
export function whyHosted(absolutePath: string, api: Api, index: ProjectIndex): string | undefined {
  if (isBuildScript(absolutePath)) return 'build scripts and pipelines keep javax, as their tool supplies the classes';
  return isInPlugin(absolutePath, api, index)
    ? `Gradle and Maven plugins keep javax.${api}, as those tools read it`
    : undefined;
}
