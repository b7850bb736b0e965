import { dirname } from 'node:path';
import { keyOf } from '../../../project/build/dependencies.js';
import { LocalCaches } from '../../../project/build/local-caches.js';
import { Invocations } from '../../../project/build/maven/invocation.js';
import { Poms } from '../../../project/build/maven/poms.js';
import { type Element, elementsAt, textAt } from '../../../project/build/pom-xml.js';
import { once } from '../../../source/once.js';
import type { SourceSet } from '../../../source/source-set.js';
import type { Project, ProjectFile } from '../../project.js';
import type { EffectivePlugin } from '../contracts.js';
import type { Declaration, OutsideVersion } from '../declaration.js';
import { settingsIn } from './declarations.js';

type Artifact = Pick<Declaration, 'file' | 'kind' | 'group' | 'artifact' | 'variant'>;

const PLUGINS = ['build/plugins/plugin', 'build/pluginManagement/plugins/plugin'];

function known(version: string | undefined): string | undefined {
  return version && !version.includes('${') ? version : undefined;
}

/** The poms as they are now, together with their parents and BOMs in the local repository. */
export class EffectivePoms {
  constructor(private readonly project: Project) {}

  versionOf({ file, kind, group, artifact, variant }: Artifact): OutsideVersion {
    const pom = this.#poms().inFolder(dirname(file.absolutePath));
    if (!pom) return { value: undefined, isKnown: false };
    const written =
      kind === 'plugin'
        ? this.#pluginsOf(file, artifact)
            .map((element) => textAt(element, 'version'))
            .find(Boolean)
        : pom.managed.get(keyOf({ group, artifact, version: '', classifier: variant }))?.version;
    const value = known(written && pom.expand(written));
    return { value, isKnown: value !== undefined || (!written && pom.missingPoms.length === 0) };
  }

  plugin(file: ProjectFile, artifact: string): EffectivePlugin {
    const pom = this.#poms().inFolder(dirname(file.absolutePath));
    const plugins = this.#pluginsOf(file, artifact);
    const nameOf = (dependency: Element): string =>
      `${textAt(dependency, 'groupId')}:${textAt(dependency, 'artifactId')}`;
    return {
      version: this.versionOf({ file, kind: 'plugin', group: '', artifact, variant: undefined }).value,
      dependencies: plugins.flatMap((plugin) => elementsAt(plugin, 'dependencies/dependency')).map(nameOf),
      settings: (path) =>
        plugins.flatMap((plugin) => settingsIn(plugin, path)).map((text) => pom?.expand(text) ?? text),
      isComplete: pom?.missingPoms.length === 0,
    };
  }

  property(file: ProjectFile, name: string): string | undefined {
    const reference = `\${${name}}`;
    const value = this.#poms().inFolder(dirname(file.absolutePath))?.expand(reference);
    return value === reference ? undefined : value;
  }

  #pluginsOf(file: ProjectFile, artifact: string): Element[] {
    const pom = this.#poms().inFolder(dirname(file.absolutePath));
    const plugins = PLUGINS.flatMap((path) => pom?.all(path) ?? []).map(({ element }) => element);
    return plugins.filter((element) => textAt(element, 'artifactId') === artifact);
  }

  readonly #poms = once(() => {
    const { project } = this;
    const text = (path: string): string | undefined => {
      const file = project.file(path);
      return file?.isText ? file.text : undefined;
    };
    const sources: SourceSet = { root: project.root, paths: () => [], text, bytes: () => undefined };
    const invocations = new Invocations(sources);
    const caches = new LocalCaches(() => invocations.around(project.root).localRepository);
    return new Poms(sources, caches, invocations, () => undefined);
  });
}
