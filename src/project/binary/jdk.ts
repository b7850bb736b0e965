/** The JDK's API in every release, from data/jdk.bin. */

import { messageOf } from '../../source/errors.js';
import { shippedFile } from '../../source/installation.js';
import { once } from '../../source/once.js';
import type { ModuleData } from '../declared.js';
import { ApiData, type ApiIndex, own, type Releases } from './api-data.js';
import type { ClassStore } from './binary-entry.js';
import type { BinaryClass } from './class-file.js';

export interface JdkIndex extends ApiIndex {
  /** The release for which bit 0 stands. */
  readonly oldest: number;
  readonly newest: number;
  readonly modules: Readonly<Record<string, ModuleData>>;
  /** By simple name, the releases in which a class of that name has a deprecated constructor. */
  readonly deprecating: Readonly<Record<string, Releases>>;
}

/** By the simple name of a class, method or field, the releases that deprecate one of that name or no longer have it. */
export type OutdatedNames = Readonly<Record<string, Releases>>;

const DATA_FILE = 'data/jdk.bin';
const data = once(() => new ApiData<JdkIndex>(shippedFile(DATA_FILE)));
const outdatedNames = once(() => data().readAppendix() as OutdatedNames);

/** The first and the last Java release whose API is known. */
export function knownReleases(): { readonly oldest: number; readonly newest: number } {
  const { oldest, newest } = data().index;
  return { oldest, newest };
}

export function jdkModule(name: string): ModuleData | undefined {
  return own(data().index.modules, name);
}

/** The JDK of one release. A release that the data lacks is read as the nearest one that it has. */
export class Jdk implements ClassStore {
  constructor(private readonly release: number) {}

  hasPackage(folder: string): boolean {
    return data().hasPackage(folder, this.#bit);
  }

  /** Whether a class of this simple name, in whichever package, has a deprecated constructor. */
  deprecatesConstructorOf(simpleName: string): boolean {
    return ((own(data().index.deprecating, simpleName) ?? 0) & this.#bit) !== 0;
  }

  /** Whether a class, method or field of this simple name is deprecated, or was removed. */
  mayBeOutdated(name: string): boolean {
    return ((own(outdatedNames(), name) ?? 0) & this.#bit) !== 0;
  }

  /** The binary names of a package's classes. */
  classesIn(folder: string): string[] {
    return data()
      .namesIn(folder)
      .map((name) => `${folder}/${name}`);
  }

  has(binaryName: string): boolean {
    return data().has(binaryName, this.#bit);
  }

  load(binaryName: string): BinaryClass | undefined {
    return data().load(binaryName, this.#bit);
  }

  complain(binaryName: string, error: unknown): never {
    const cause = `cannot read ${binaryName}: ${messageOf(error)}`;
    throw new Error(`${shippedFile(DATA_FILE)}: ${cause}; install jvmshift again`, { cause: error });
  }

  get #bit(): Releases {
    const { oldest, newest } = data().index;
    return 1 << (Math.min(Math.max(this.release, oldest), newest) - oldest);
  }
}
