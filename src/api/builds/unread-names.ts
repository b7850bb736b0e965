/** A build can name a dependency in ways that are no declaration: in `force`, in a loop, in a plugin's settings. */

import { type Element, textAt } from '../../project/build/pom-xml.js';
import { literalOf } from '../../project/build/script/nodes.js';
import type { Snapshot } from './build-files.js';
import { type Coordinates, nameOf, nameTest } from './coordinates.js';
import { type Declaration, type Site, versionOf } from './declaration.js';
import { type GradleScript, nodesIn } from './gradle/script.js';
import type { Pom } from './maven/pom.js';

type Name = Site & Coordinates;

const NOTATION = /(?<=["'])([\w.-]+):([\w.-]+)(?=[:@"'])/g;
/** The end of `library('alias', 'group', 'artifact')`, in a catalog that a settings script declares. */
const CATALOG_CALL = /(?<=["'])([\w.-]+)["']\s*,\s*["']([\w.-]+)(?=["']\s*\)\s*\.\s*(?:version|withoutVersion))/g;

/** Kotlin's `kotlin("test")` for a module of its own, outside the plugins block. */
const KOTLIN_MODULE = /(?<=\(\s*)kotlin\("([\w-]+)"/g;
/** In a pom's text: a filter such as `g:*`, or a property such as `${g:a:jar}`. */
const IN_TEXT = /(?<![\w.:-])([\w.-]+):([\w.*-]+)((?::[a-z]+)*:\d)?/g;

function kotlinModulesIn(script: GradleScript): Name[] {
  return [...script.uncommented().matchAll(KOTLIN_MODULE)].map(({ 0: written, 1: name, index: start }) => ({
    ...script.siteOf({ start, end: start + written.length }),
    group: 'org.jetbrains.kotlin',
    artifact: `kotlin-${name}`,
  }));
}

/** A rule in `eachDependency` may set the version of whatever has the group or the artifact that it asks for. */
function namesInRules(script: GradleScript, declared: readonly Declaration[]): Name[] {
  const rules = script.statements().filter(({ path }) => path.includes('eachDependency'));
  return rules
    .flatMap(({ node }) => nodesIn(node))
    .flatMap((node) => {
      const named = declared.find(({ group, artifact }) => [group, artifact].includes(literalOf(node) ?? ''));
      return named ? { ...script.siteOf(node), group: named.group, artifact: named.artifact } : [];
    });
}

/** Whether a text names the dependency in a way that the change leaves behind: by its jar, or by its coordinates. */
function isOutdatedIn(text: string, declaration: Declaration, keepsName: boolean): boolean {
  const { group, artifact } = declaration;
  if (text.includes(`${artifact}-${versionOf(declaration)}.jar`)) return true;
  return [...text.matchAll(IN_TEXT)].some(
    ([, inGroup, name = '', version]) =>
      inGroup === group && (version !== undefined || !keepsName) && nameTest(name)(declaration),
  );
}

/** The texts of properties and of plugins' settings. */
function textsIn(element: Element, isSetting = false): Element[] {
  if (element.name.startsWith('exclu')) return [];
  if (element.children.length === 0) return isSetting ? [element] : [];
  return element.children.flatMap((child) =>
    textsIn(child, isSetting || ['configuration', 'properties'].includes(child.name)),
  );
}

function namesInTexts(pom: Pom, declared: readonly Declaration[], keepsName: boolean): Name[] {
  return textsIn(pom.root).flatMap((element) => {
    const named = declared.find((each) => isOutdatedIn(element.text ?? '', each, keepsName));
    return named ? { ...pom.xml.siteOf(element), group: named.group, artifact: named.artifact } : [];
  });
}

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

/** `keepsName` is for a change of the version alone. */
export function reportUnread(
  pattern: string,
  { poms, gradleBuilds, declarations }: Snapshot,
  keepsName: boolean,
): void {
  const declared = declarations()
    .filter(({ kind }) => kind === 'dependency')
    .filter(nameTest(pattern));
  const scripts = gradleBuilds.flatMap((build) => build.scripts);
  const names = [
    ...scripts.flatMap((script) => [
      ...namesInScript(script, pattern),
      ...kotlinModulesIn(script),
      ...namesInRules(script, declared),
    ]),
    ...poms.flatMap((pom) => [...namesInSettings(pom, pom.root), ...namesInTexts(pom, declared, keepsName)]),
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

/** An `exclude` on configurations also drops what the script itself declares. */
export function reportExcluded({ group, artifact }: Coordinates, { gradleBuilds }: Snapshot): void {
  for (const script of gradleBuilds.flatMap(({ scripts }) => scripts)) {
    for (const { node, path } of script.statements()) {
      if (node.kind !== 'call' || node.name !== 'exclude' || path.includes('dependencies')) continue;
      const [ofGroup, ofModule] = ['group', 'module'].map((key) =>
        literalOf(node.arguments.find(({ name }) => name === key)?.value),
      );
      const isExcluded =
        (ofGroup ?? ofModule) !== undefined && (ofGroup ?? group) === group && (ofModule ?? artifact) === artifact;
      if (isExcluded && script.file.selected)
        script.file.report(`this excludes the new dependency ${group}:${artifact}`, { at: node, certain: false });
    }
  }
}
