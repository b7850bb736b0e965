/**
 * The format of data/jdk.bin and of a library's API: a run of deflated JSON blocks, each found through the one before.
 * They are the index (whose length is in the last four bytes), a package's table, and a class.
 */

import { loadLibrary } from '../../source/installation.js';
import type { BinaryClass, BinaryDeclaration } from './class-file.js';
import { inflate, withFile } from './zip.js';

/** A bit for each release that has something. A library has just one. */
export type Releases = number;
export type Block = readonly [start: number, length: number, releases: Releases];
export type Versioned = readonly [releases: Releases, declaration: BinaryDeclaration];

export interface ApiIndex {
  /** By folder, such as `java/util`. */
  readonly packages: Readonly<Record<string, Block>>;
  /** A table that few runs need, and that is therefore no part of the index. */
  readonly appendix?: Block;
}

/** By binary name without the package. */
type PackageTable = Readonly<Record<string, Block>>;

export interface ApiClass {
  readonly headers: readonly Versioned[];
  readonly members: readonly Versioned[];
}

export function own<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

export function union(releases: Iterable<Releases>): Releases {
  return [...releases].reduce((all, some) => all | some, 0);
}

function split(binaryName: string): [folder: string, name: string] {
  const slash = binaryName.lastIndexOf('/');
  return [binaryName.slice(0, Math.max(slash, 0)), binaryName.slice(slash + 1)];
}

/** Reads each block when a question needs it. */
export class ApiData<Index extends ApiIndex> {
  readonly index: Index;
  readonly #tables = new Map<string, PackageTable>();

  constructor(private readonly path: string) {
    const block = withFile(path, (slice, size): Block => {
      const length = slice(size - 4, 4).readUInt32BE();
      return [size - 4 - length, length, 0];
    });
    this.index = this.#read(block) as Index;
  }

  hasPackage(folder: string, release: Releases): boolean {
    return ((own(this.index.packages, folder)?.[2] ?? 0) & release) !== 0;
  }

  /** The binary names, without the package, of its classes in all releases. */
  namesIn(folder: string): string[] {
    return Object.keys(this.#table(folder));
  }

  has(binaryName: string, release: Releases): boolean {
    return this.#blockOf(binaryName, release) !== undefined;
  }

  load(binaryName: string, release: Releases): BinaryClass | undefined {
    const block = this.#blockOf(binaryName, release);
    if (!block) return undefined;
    const { headers, members } = this.#read(block) as ApiClass;
    const current = (versions: readonly Versioned[]): BinaryDeclaration[] =>
      versions.filter(([releases]) => releases & release).map(([, declaration]) => declaration);
    const [header] = current(headers);
    return header && { header, isTopLevel: header.name === split(binaryName)[1], members: current(members) };
  }

  readAppendix(): unknown {
    return this.index.appendix && this.#read(this.index.appendix);
  }

  #blockOf(binaryName: string, release: Releases): Block | undefined {
    const [folder, name] = split(binaryName);
    const block = own(this.#table(folder), name);
    return block && block[2] & release ? block : undefined;
  }

  #table(folder: string): PackageTable {
    const block = own(this.index.packages, folder);
    if (!block) return {};
    let table = this.#tables.get(folder);
    if (!table) this.#tables.set(folder, (table = this.#read(block) as PackageTable));
    return table;
  }

  #read([start, length]: Block): unknown {
    return JSON.parse(inflate(withFile(this.path, (slice) => slice(start, length))).toString());
  }
}

/** The bytes of a file with these classes, by binary name. `more` joins the index. */
export function apiDataOf(classes: ReadonlyMap<string, ApiClass>, more: object, appendix?: object): Buffer {
  const zlib = loadLibrary<typeof import('node:zlib')>('node:zlib');
  const blocks: Buffer[] = [];
  let size = 0;
  const store = (content: unknown, releases: Releases): Block => {
    const block = zlib.deflateRawSync(JSON.stringify(content), { level: 9 });
    blocks.push(block);
    size += block.length;
    return [size - block.length, block.length, releases];
  };

  const tables = new Map<string, Map<string, Block>>();
  for (const [binaryName, content] of [...classes].sort(([first], [second]) => (first < second ? -1 : 1))) {
    const [folder, name] = split(binaryName);
    const block = store(content, union(content.headers.map(([releases]) => releases)));
    tables.set(folder, (tables.get(folder) ?? new Map<string, Block>()).set(name, block));
  }
  const packages = [...tables].map(([folder, table]) => {
    const releases = union([...table.values()].map((block) => block[2]));
    return [folder, store(Object.fromEntries(table), releases)] as const;
  });
  const indexLength = Buffer.alloc(4);
  const index = { ...more, packages: Object.fromEntries(packages), appendix: appendix && store(appendix, 0) };
  indexLength.writeUInt32BE(store(index, 0)[1]);
  return Buffer.concat([...blocks, indexLength]);
}
