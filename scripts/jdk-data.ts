/** Makes data/jdk.bin from a JDK's lib/ct.sym, the API of every release that its javac can target. */

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ApiClass, apiDataOf, type Releases, union, type Versioned } from '../src/project/binary/api-data.js';
import { type BinaryDeclaration, readClassFile, readModuleFile } from '../src/project/binary/class-file.js';
import type { JdkIndex, OutdatedNames } from '../src/project/binary/jdk.js';
import { Zip } from '../src/project/binary/zip.js';

const OLDEST = 8;
/** `9AB/java.base/java/lang/Integer.sig` holds that class as it is in releases 9, 10 and 11. */
const SIGNATURE_FILE = /^([0-9A-Z]+)\/[^/]+\/(.+)\.sig$/;

/** The releases of each form of a declaration, by the form's JSON. */
type Forms = Map<string, Releases>;

interface History {
  readonly headers: Forms;
  readonly members: Forms;
}

function releasesOf(digits: string): Releases {
  return [...digits].reduce((releases, digit) => releases | (1 << (parseInt(digit, 36) - OLDEST)), 0);
}

function note(forms: Forms, declaration: BinaryDeclaration, releases: Releases): void {
  const form = JSON.stringify({ ...declaration, annotations: undefined, parameterNames: undefined });
  forms.set(form, (forms.get(form) ?? 0) | releases);
}

function versionsOf(forms: Forms): Versioned[] {
  return [...forms].map(([form, releases]) => [releases, JSON.parse(form) as BinaryDeclaration]);
}

function readSymbols(path: string): { classes: Map<string, History>; modules: JdkIndex['modules']; newest: number } {
  const zip = new Zip(path);
  const files = [...zip.names()].sort().flatMap((file) => {
    const [, digits, name] = SIGNATURE_FILE.exec(file) ?? [];
    return digits && name ? [{ name, releases: releasesOf(digits), bytes: zip.read(file) ?? Buffer.of() }] : [];
  });
  const newestBit = Math.floor(Math.log2(union(files.map(({ releases }) => releases))));
  const classes = new Map<string, History>();
  for (const { name, releases, bytes } of files.filter((file) => !file.name.endsWith('-info'))) {
    const history = classes.get(name) ?? { headers: new Map(), members: new Map() };
    classes.set(name, history);
    const { header, members } = readClassFile(bytes);
    note(history.headers, header, releases);
    for (const member of members) note(history.members, member, releases);
  }
  const modules = files.filter(({ name, releases }) => name === 'module-info' && releases >> newestBit);
  return {
    classes,
    modules: Object.fromEntries(modules.map(({ bytes }) => readModuleFile(bytes))),
    newest: OLDEST + newestBit,
  };
}

function deprecatingIn(classes: ReadonlyMap<string, History>): JdkIndex['deprecating'] {
  const names = new Map<string, Releases>();
  for (const [binaryName, { members }] of classes) {
    const simpleName = binaryName.replace(/.*[/$]/, '');
    for (const [releases, { name, deprecation }] of versionsOf(members))
      if (name === '<init>' && deprecation) names.set(simpleName, union([names.get(simpleName) ?? 0, releases]));
  }
  return Object.fromEntries(names);
}

/** The releases of `scope` in which something is deprecated, or is missing although an earlier release has it. */
function outdatedIn(versions: readonly Versioned[], scope: Releases): Releases {
  const present = union(versions.map(([releases]) => releases));
  const deprecated = union(versions.map(([releases, { deprecation }]) => (deprecation ? releases : 0)));
  const beforeFirst = (present & -present) - 1;
  return deprecated | (scope & ~present & ~beforeFirst);
}

function outdatedNamesIn(classes: ReadonlyMap<string, History>, newest: number): OutdatedNames {
  const everyRelease = 2 ** (newest - OLDEST + 1) - 1;
  const names = new Map<string, Releases>();
  const add = (name: string, releases: Releases): void => {
    if (releases && name !== '<init>') names.set(name, (names.get(name) ?? 0) | releases);
  };
  for (const [binaryName, history] of classes) {
    const headers = versionsOf(history.headers);
    add(binaryName.replace(/.*[/$]/, ''), outdatedIn(headers, everyRelease));
    const members = versionsOf(history.members);
    const withClass = union(headers.map(([releases]) => releases));
    for (const [, { name, signature }] of members) {
      const versions = members.filter(([, other]) => other.name === name && other.signature === signature);
      add(name, outdatedIn(versions, withClass));
    }
  }
  return Object.fromEntries(names);
}

export function writeJdkData(javaHome: string, target: string): string {
  const { classes, modules, newest } = readSymbols(join(javaHome, 'lib', 'ct.sym'));
  const contents = [...classes].map(([name, { headers, members }]): [string, ApiClass] => [
    name,
    { headers: versionsOf(headers), members: versionsOf(members) },
  ]);
  const index: Omit<JdkIndex, 'packages'> = { oldest: OLDEST, newest, modules, deprecating: deprecatingIn(classes) };
  const bytes = apiDataOf(new Map(contents), index, outdatedNamesIn(classes, newest));
  writeFileSync(target, bytes);
  return `${target}: ${classes.size} classes of releases ${OLDEST} to ${newest}, ${bytes.length} bytes`;
}
