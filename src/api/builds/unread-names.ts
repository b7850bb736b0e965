/** A build can name a dependency in ways that are no declaration: in `force`, in a loop, in a plugin's settings. */

import { type Element, textAt } from '../../project/build/pom-xml.js';
import type { Snapshot } from './build-files.js';
import { type Coordinates, nameOf, nameTest } from './coordinates.js';
import type { Site } from './declaration.js';
import type { GradleScript } from './gradle/script.js';
import type { Pom } from './maven/pom.js';

type Name = Site & Coordinates;

const NOTATION = /(?<=["'])([\w.-]+):([\w.-]+)(?=[:@"'])/g;
/** The end of `library('alias', 'group', 'artifact')`, in a catalog that a settings script declares. */
const CATALOG_CALL = /(?<=["'])([\w.-]+)["']\s*,\s*["']([\w.-]+)(?=["']\s*\)\s*\.\s*(?:version|withoutVersion))/g;

function namesInScript(script: GradleScript, pattern: string): Name[] {
  const code = script.uncommented();
  return [...code.matchAll(NOTATION), ...code.matchAll(CATALOG_CALL)].flatMap((found) => {
    const { 0: written, 1: group = '', 2: artifact = '', index: start } = found;
    // A project's path and a compiler's flag have colons too.
    if (!pattern.startsWith(`${group}:`) && !group.includes('.')) return [];
    return { file: script.file, start, end: start + written.length, group, artifact };
  });
}

/** Such as the `artifactItem` of the dependency plugin. */
function namesInSettings(pom: Pom, element: Element, isSetting = false): Name[] {
  if (element.name.startsWith('exclu')) return [];
  const [group, artifact] = ['groupId', 'artifactId'].map((name) => textAt(element, name));
  if (isSetting && group && artifact) return [{ ...pom.xml.siteOf(element), group, artifact }];
  return element.children.flatMap((child) => namesInSettings(pom, child, isSetting || child.name === 'configuration'));
}

export function reportUnread(pattern: string, { poms, gradleBuilds, declarations }: Snapshot): void {
  const names = [
    ...gradleBuilds.flatMap(({ scripts }) => scripts).flatMap((script) => namesInScript(script, pattern)),
    ...poms.flatMap((pom) => namesInSettings(pom, pom.root)),
  ];
  const isRead = ({ file, start }: Name): boolean =>
    declarations().some(
      (each) => each.kind === 'dependency' && each.file === file && each.start <= start && start < each.end,
    );
  for (const name of names.filter(nameTest(pattern))) {
    if (!name.file.selected || isRead(name)) continue;
    const message = `${nameOf(name)} is named here in a way that is not understood, so this was left`;
    name.file.report(message, { at: name, certain: false });
  }
}
