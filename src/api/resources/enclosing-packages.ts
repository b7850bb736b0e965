/** A scan or a pattern takes in all that lies within a package, and misses what moves out of it. */

import { posix } from 'node:path';
import { Lines, type Range } from '../../source/lines.js';
import type { Mentions } from '../transform.js';
import type { QualifiedRename } from './contracts.js';
import { namesScannedPackage } from './surroundings.js';

export interface EnclosingPackage extends Range {
  readonly name: string;
}

/** It scans the package of its class, unless it names others. */
const APPLICATION = '@SpringBootApplication';

/** The packages around the old name that are not around the new one. */
function packagesLeftBy({ from, to }: QualifiedRename): string[] {
  const parts = from.split('.');
  const around = parts.slice(1).map((_, index) => parts.slice(0, index + 1).join('.'));
  return around.filter((name) => !`${to}.`.startsWith(`${name}.`));
}

function folderOf(name: string): string {
  return name.replaceAll('.', '/');
}

export function wordsOfEnclosingPackages(rename: QualifiedRename): Mentions {
  return packagesLeftBy(rename).flatMap((name) => [
    `${folderOf(name)}/**`,
    `${name}..`,
    ...(name.includes('.') ? ['scan', 'Scan', 'base-package', 'basePackage'].map((label) => [name, label]) : []),
    [name, APPLICATION],
  ]);
}

function* placesOf(name: string, text: string): Generator<EnclosingPackage> {
  const lines = new Lines(text);
  const pattern = new RegExp(String.raw`(?<![\w./-])${name.replaceAll('$', '\\$').replaceAll('.', '[./]')}\b`, 'g');
  for (const { index: start } of text.matchAll(pattern)) {
    const end = start + name.length;
    const isPattern = /^(?:\.\.[*\w]|\/\*\*)/.test(text.slice(end, end + 3));
    const isWhole = name.includes('.') && !/[./-]/.test(text.charAt(end));
    if (isPattern || (isWhole && namesScannedPackage(lines, start))) yield { name, start, end };
  }
}

export function enclosingPackagesIn(text: string, rename: QualifiedRename): EnclosingPackage[] {
  return packagesLeftBy(rename).flatMap((name) => [...placesOf(name, text)]);
}

/** The package that a source file scans without naming it, if the rename leaves that. `path` has slashes. */
export function impliedScanIn(text: string, path: string, rename: QualifiedRename): EnclosingPackage | undefined {
  const start = text.indexOf(APPLICATION);
  if (start < 0) return undefined;
  const name = packagesLeftBy(rename).findLast((each) => posix.dirname(path).endsWith(`/${folderOf(each)}`));
  return name === undefined ? undefined : { name, start, end: start + APPLICATION.length };
}
