/** Groovy's extension modules: a descriptor names classes whose static methods are added to other classes. */

import { join, sep } from 'node:path';
import type { SourceSet } from '../source/source-set.js';

export interface ExtensionClass {
  readonly name: string;
  /** Whether its methods are added as static ones. */
  readonly isStatic: boolean;
}

export const DESCRIPTORS: readonly string[] = ['groovy', 'services'].map(
  (folder) => `META-INF/${folder}/org.codehaus.groovy.runtime.ExtensionModule`,
);

const RESOURCE_FOLDERS = ['main/resources', 'resources'];
const SETTING = /^[ \t]*(extension|staticExtension)Classes[ \t]*[=:](.*)/gm;

/** A descriptor is a properties file, in which a backslash continues a line. */
export function extensionClassesIn(descriptor: string): ExtensionClass[] {
  return [...descriptor.replace(/\\\r?\n/g, '').matchAll(SETTING)].flatMap(([, kind, names = '']) =>
    (names.match(/[^,\s]+/g) ?? []).map((name) => ({ name, isStatic: kind === 'staticExtension' })),
  );
}

/** The classes that the descriptors in the project's own `src` folders name. */
export function extensionClassesOf(sources: SourceSet): ExtensionClass[] {
  const marker = `${sep}src${sep}`;
  const folders = new Set<string>();
  for (const path of sources.paths()) {
    const at = path.indexOf(marker, sources.root.length - sep.length - 'src'.length);
    if (at >= 0) folders.add(path.slice(0, at + marker.length));
  }
  return [...folders]
    .flatMap((folder) =>
      RESOURCE_FOLDERS.flatMap((resources) => DESCRIPTORS.map((name) => join(folder, resources, name))),
    )
    .flatMap((path) => extensionClassesIn(sources.text(path) ?? ''));
}
