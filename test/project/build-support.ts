import { basename, join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { textOf } from '../../src/project/machine.js';
import { BuildModules } from '../../src/project/build/modules.js';
import { project } from '../support/project.js';

export const tags = (values: Record<string, string | undefined>) =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : `<${name}>${value}</${name}>`))
    .join('');

export function coordinates(notation: string) {
  const [groupId, artifactId, version] = notation.split(':');
  return tags({ groupId, artifactId, version });
}

export const dependency = (notation: string, more = '') => tags({ dependency: coordinates(notation) + more });
export const pom = (content: Record<string, string>, notation = 'g:app:1') =>
  tags({ project: coordinates(notation) + tags(content) });
export const compiler = (configuration: string) =>
  tags({ plugins: tags({ plugin: tags({ artifactId: 'maven-compiler-plugin', configuration }) }) });

export function stubEnv(name: string, value: string) {
  vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** Makes the only local cache. Each artifact has a pom with the given content and, unless it is a pom, an empty jar. */
export function useCache(artifacts: Record<string, Record<string, string>>, cache: 'maven' | 'gradle' = 'maven') {
  const home = project();
  const store = (notation: string, suffix: string, content: string | Uint8Array) => {
    const [group, name, version] = notation.split(':') as [string, string, string];
    const folder =
      cache === 'maven'
        ? `m2/${group.replaceAll('.', '/')}/${name}/${version}`
        : `caches/modules-2/files-2.1/${group}/${name}/${version}/checksum${suffix}`;
    home.write({ [`${folder}/${name}-${version}${suffix}`]: content });
  };
  for (const [notation, content] of Object.entries(artifacts)) {
    store(notation, '.pom', pom(content, notation));
    if (!content.packaging) store(notation, '.jar', '');
  }
  stubEnv('MAVEN_OPTS', `-Dmaven.repo.local="${join(home.dir, 'm2')}"`);
  stubEnv('GRADLE_USER_HOME', home.dir);
  return store;
}

export const jarNames = (paths: readonly string[]) => paths.map((path) => basename(path, '.jar')).join(' ');

/** The build of a project on the disk. */
export function buildOf(files: Record<string, string>) {
  const { dir, path } = project({ '.git/HEAD': '', ...files });
  const bytes = (file: string) => (textOf(file) === undefined ? undefined : Buffer.from(textOf(file)!));
  const sources = { root: dir, paths: () => [], text: textOf, bytes };
  const modules = new BuildModules({ sources, warn: expect.unreachable });
  return {
    release: (file = 'm/src/main/java/A.java') => modules.of(path(file)).release,
    encoding: (file = 'm/src/main/java/A.java') => modules.encodingOf(path(file))?.value,
    jars: (folder = 'm') => jarNames(modules.around(path(folder)).jars()),
  };
}
