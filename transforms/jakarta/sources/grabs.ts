import { annotationName, annotationValue, type Root, simpleNameOf, stringLiteral, stringValue } from 'jvmshift';
import { artifactFor, coordinatesOf, type Edition, isJavaxArtifact } from '../artifacts.js';
import type { Use } from './uses.js';

/** A Groovy script declares its own dependencies: `@Grab('group:module:version')`, or with those three by name. */
export function replaceGrabs(root: Root, uses: readonly Use[], edition: Edition): void {
  for (const grab of root.find('annotation', (node) => simpleNameOf(annotationName(node)) === 'Grab')) {
    const short = annotationValue(grab);
    const values = short ? [short] : ['group', 'module', 'version'].flatMap((key) => annotationValue(grab, key) ?? []);
    const [group, module, version] = values.flatMap((value) => stringValue(value)?.split(':') ?? '');
    const name = `${group}:${module}`;
    const artifact = artifactFor(name);
    if (!artifact || !isJavaxArtifact({ name, version })) continue;
    const served = uses.filter(({ api }) => api && artifact.provides.includes(api));
    const coordinates = coordinatesOf(artifact, edition);
    if (served.length === 0 || served.some(({ hold }) => hold)) {
      grab.report(`${name} was left, as something may still need it; its successor is ${coordinates}`, {
        certain: false,
      });
      continue;
    }
    const parts = short ? [coordinates] : coordinates.split(':');
    grab.change(`replace ${name} by ${coordinates}`, () =>
      values.forEach((value, index) =>
        value.replaceWith(stringLiteral(parts[index] ?? '', 'groovy', value.text.startsWith('"') ? '"' : "'")),
      ),
    );
  }
}
