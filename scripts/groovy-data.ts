/** Makes data/groovy.bin from the jars of one release of Groovy. */

import { writeFileSync } from 'node:fs';
import { type ApiClass, apiDataOf } from '../src/project/binary/api-data.js';
import { ACCESS, type BinaryClass, type BinaryDeclaration, readClassFile } from '../src/project/binary/class-file.js';
import { folderOfExtensions, type GroovyIndex, ONLY_RELEASE } from '../src/project/binary/groovy-runtime.js';
import { Zip } from '../src/project/binary/zip.js';
import { DESCRIPTORS, type ExtensionClass, extensionClassesIn } from '../src/project/extension-modules.js';

/** The core jar has no descriptor. Its extension classes are known by their names. */
const CORE_EXTENSIONS = /^(org\/codehaus\/groovy\/(?:runtime|vmplugin\/v\d+)\/\w*Groovy(Static)?Methods)\.class$/;
const DEFAULT_IMPORTS = /^(groovy\/(?:lang|util)\/\w+(?:\$\D\w*)*)\.class$/;

function extensionClassesOf(jar: Zip): ExtensionClass[] {
  const descriptor = DESCRIPTORS.map((name) => jar.read(name)).find(Boolean);
  if (descriptor) return extensionClassesIn(descriptor.toString());
  return [...jar.names()].sort().flatMap((file) => {
    const [, name, isStatic] = CORE_EXTENSIONS.exec(file) ?? [];
    return name ? [{ name: name.replaceAll('/', '.'), isStatic: isStatic !== undefined }] : [];
  });
}

function readClass(jar: Zip, binaryName: string): BinaryClass | undefined {
  const bytes = jar.read(`${binaryName}.class`);
  return bytes && readClassFile(bytes);
}

/** Groovy does not add a deprecated method. */
function isExtension({ flags, signature, deprecation }: BinaryDeclaration): boolean {
  const isOffered = (flags & ACCESS.public) !== 0 && (flags & ACCESS.static) !== 0;
  return isOffered && /\([^)]/.test(signature) && !deprecation;
}

/** The classes that Groovy imports by default, and their supertypes, without their private members. */
function defaultImportsIn(core: Zip): Map<string, BinaryClass> {
  const names = new Set([...core.names()].sort().flatMap((file) => DEFAULT_IMPORTS.exec(file)?.[1] ?? []));
  const classes = new Map<string, BinaryClass>();
  for (const name of names) {
    const found = readClass(core, name);
    if (!found || found.header.flags & ACCESS.private) continue;
    classes.set(name, { ...found, members: found.members.filter(({ flags }) => !(flags & ACCESS.private)) });
    for (const [, named = ''] of found.header.signature.matchAll(/L([\w$]+\/[\w$/]+)/g)) names.add(named);
  }
  return classes;
}

/** An entry for each class of extension methods, without them, and one for each name of its methods. */
function extensionEntries(jar: Zip, className: string): [string, BinaryClass][] {
  const binaryName = className.replaceAll('.', '/');
  const found = readClass(jar, binaryName);
  if (!found) throw new Error(`${className} is not in the jar that names it as an extension`);
  const methods = found.members.filter(isExtension);
  const named = [...new Set(methods.map(({ name }) => name))].map((name): [string, BinaryClass] => [
    `${folderOfExtensions(name)}/${className}`,
    { ...found, members: methods.filter((method) => method.name === name) },
  ]);
  return [[binaryName, { ...found, members: [] }], ...named];
}

function apiClassOf({ header, members }: BinaryClass): ApiClass {
  return { headers: [[ONLY_RELEASE, header]], members: members.map((member) => [ONLY_RELEASE, member]) };
}

export function writeGroovyData(
  version: string,
  corePath: string,
  modulePaths: readonly string[],
  target: string,
): string {
  const core = new Zip(corePath);
  const jars = [core, ...modulePaths.map((path) => new Zip(path))];
  const owners = jars.flatMap((jar) => extensionClassesOf(jar).map((owner) => ({ jar, ...owner })));
  const [classes, extensions] = [
    defaultImportsIn(core),
    owners.flatMap(({ jar, name }) => extensionEntries(jar, name)),
  ];
  const entries = [...classes, ...extensions].map(([name, content]) => [name, apiClassOf(content)] as const);
  const staticExtensions = owners.filter(({ isStatic }) => isStatic).map(({ name }) => name);
  const bytes = apiDataOf(new Map(entries), { version, staticExtensions } satisfies Omit<GroovyIndex, 'packages'>);
  writeFileSync(target, bytes);
  const count = extensions.flatMap(([, { members }]) => members).length;
  return `${target}: ${count} extension methods and ${classes.size} classes of Groovy ${version}, ${bytes.length} bytes`;
}
