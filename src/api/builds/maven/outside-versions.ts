import { dirname } from 'node:path';
import { keyOf } from '../../../project/build/dependencies.js';
import { LocalCaches } from '../../../project/build/local-caches.js';
import { Invocations } from '../../../project/build/maven/invocation.js';
import { Poms } from '../../../project/build/maven/poms.js';
import { textAt } from '../../../project/build/pom-xml.js';
import { once } from '../../../source/once.js';
import type { SourceSet } from '../../../source/source-set.js';
import type { Project } from '../../project.js';
import type { Declaration, OutsideVersion } from '../declaration.js';

const PLUGINS = ['build/plugins/plugin', 'build/pluginManagement/plugins/plugin'];

/** Tells what the parents and BOMs in the local repository say about a declaration. */
export function outsideVersionsOf(project: Project): (declaration: Declaration) => OutsideVersion {
  const poms = once(() => {
    const text = (path: string): string | undefined => {
      const file = project.file(path);
      return file?.isText ? file.text : undefined;
    };
    const sources: SourceSet = { root: project.root, paths: () => [], text, bytes: () => undefined };
    const invocations = new Invocations(sources);
    const caches = new LocalCaches(() => invocations.around(project.root).localRepository);
    return new Poms(sources, caches, invocations, () => undefined);
  });
  return ({ file, kind, group, artifact, variant }) => {
    const pom = poms().inFolder(dirname(file.absolutePath));
    if (!pom) return { value: undefined, isKnown: false };
    const plugins = PLUGINS.flatMap((path) => pom.all(path)).filter(
      ({ element }) => textAt(element, 'artifactId') === artifact,
    );
    const written =
      kind === 'plugin'
        ? plugins.map(({ element }) => textAt(element, 'version')).find(Boolean)
        : pom.managed.get(keyOf({ group, artifact, version: '', classifier: variant }))?.version;
    const value = written && pom.expand(written);
    if (value && !value.includes('${')) return { value, isKnown: true };
    return { value: undefined, isKnown: !value && pom.missingPoms.length === 0 };
  };
}
