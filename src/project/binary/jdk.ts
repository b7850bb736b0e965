/**
 * The JDK's API in every release, from data/jdk.bin. The file is a run of deflated JSON blocks, each found through
 * the one before: the index (whose length is in the last four bytes), a package's table, a class.
 */

import { messageOf } from '../../source/errors.js';
import { shippedFile } from '../../source/installation.js';
import type { ModuleData } from '../declared.js';
import type { ClassStore } from './binary-entry.js';
import type { BinaryClass, BinaryDeclaration } from './class-file.js';
import { inflate, withFile } from './zip.js';

/** Bit 0 stands for the index's `oldest` release. */
export type Releases = number;
export type Block = readonly [start: number, length: number, releases: Releases];
export type Versioned = readonly [releases: Releases, declaration: BinaryDeclaration];

export interface JdkIndex {
  readonly oldest: number;
  readonly newest: number;
  /** By folder, such as `java/util`. */
  readonly packages: Readonly<Record<string, Block>>;
  readonly modules: Readonly<Record<string, ModuleData>>;
  /** By simple name, the releases in which a class of that name has a deprecated constructor. */
  readonly deprecating: Readonly<Record<string, Releases>>;
}

/** By binary name without the package. */
export type JdkPackage = Readonly<Record<string, Block>>;

export interface JdkClass {
  readonly headers: readonly Versioned[];
  readonly members: readonly Versioned[];
}

const DATA_FILE = 'data/jdk.bin';
let index: JdkIndex | undefined;
const packages = new Map<string, JdkPackage>();

function own<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

function readBlock([start, length]: Block): unknown {
  return JSON.parse(inflate(withFile(shippedFile(DATA_FILE), (slice) => slice(start, length))).toString());
}

function jdkIndex(): JdkIndex {
  return (index ??= readBlock(
    withFile(shippedFile(DATA_FILE), (slice, size): Block => {
      const length = slice(size - 4, 4).readUInt32BE();
      return [size - 4 - length, length, 0];
    }),
  ) as JdkIndex);
}

export function jdkModule(name: string): ModuleData | undefined {
  return own(jdkIndex().modules, name);
}

/** The JDK of one release. A release that the data lacks is read as the nearest one that it has. */
export class Jdk implements ClassStore {
  constructor(private readonly release: number) {}

  hasPackage(folder: string): boolean {
    return this.#current(own(jdkIndex().packages, folder)) !== undefined;
  }

  /** Whether a class of this simple name, in whichever package, has a deprecated constructor. */
  deprecatesConstructorOf(simpleName: string): boolean {
    return ((own(jdkIndex().deprecating, simpleName) ?? 0) & this.#bit) !== 0;
  }

  /** The binary names of a package's classes. */
  classesIn(folder: string): string[] {
    return Object.keys(this.#package(folder)).map((name) => `${folder}/${name}`);
  }

  has(binaryName: string): boolean {
    return this.#blockOf(binaryName) !== undefined;
  }

  load(binaryName: string): BinaryClass | undefined {
    const block = this.#blockOf(binaryName);
    if (!block) return undefined;
    const { headers, members } = readBlock(block) as JdkClass;
    const bit = this.#bit;
    const current = (versions: readonly Versioned[]): BinaryDeclaration[] =>
      versions.filter(([releases]) => releases & bit).map(([, declaration]) => declaration);
    const [header] = current(headers);
    return header && { header, isTopLevel: !binaryName.includes('$'), members: current(members) };
  }

  complain(binaryName: string, error: unknown): never {
    const cause = `cannot read ${binaryName}: ${messageOf(error)}`;
    throw new Error(`${shippedFile(DATA_FILE)}: ${cause}; install jvmshift again`, { cause: error });
  }

  get #bit(): Releases {
    const { oldest, newest } = jdkIndex();
    return 1 << (Math.min(Math.max(this.release, oldest), newest) - oldest);
  }

  #current(block: Block | undefined): Block | undefined {
    return block && block[2] & this.#bit ? block : undefined;
  }

  #blockOf(binaryName: string): Block | undefined {
    const slash = binaryName.lastIndexOf('/');
    return this.#current(own(this.#package(binaryName.slice(0, Math.max(slash, 0))), binaryName.slice(slash + 1)));
  }

  #package(folder: string): JdkPackage {
    const block = own(jdkIndex().packages, folder);
    if (!block) return {};
    let table = packages.get(folder);
    if (!table) packages.set(folder, (table = readBlock(block) as JdkPackage));
    return table;
  }
}
