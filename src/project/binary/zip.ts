import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { loadLibrary } from '../../source/installation.js';

const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
const END_RECORD_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const ZIP64_END_RECORD = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const LOCAL_HEADER_BYTES = 30;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
/** Far beyond any class file, and a bound on what a damaged entry can unpack to. */
const MAX_ENTRY_BYTES = 64 * 1024 * 1024;

/** Opens the file, and calls `read` with a function that reads a range of its bytes. It may be in memory already. */
export function withFile<Result>(
  file: string | Buffer,
  read: (slice: (start: number, length: number) => Buffer, size: number) => Result,
): Result {
  if (typeof file !== 'string') return read((start, length) => file.subarray(start, start + length), file.length);
  const descriptor = openSync(file, 'r');
  try {
    const { size } = fstatSync(descriptor);
    return read((start, length) => {
      if (start < 0 || start + length > size) throw new Error('it is cut short');
      const bytes = Buffer.allocUnsafe(length);
      readSync(descriptor, bytes, 0, length, start);
      return bytes;
    }, size);
  } finally {
    closeSync(descriptor);
  }
}

export function inflate(bytes: Buffer): Buffer {
  const zlib = loadLibrary<typeof import('node:zlib')>('node:zlib');
  return zlib.inflateRawSync(bytes, { maxOutputLength: MAX_ENTRY_BYTES });
}

/** `end` is where the directory really ends in the file's last bytes; `offset` is where the archive says it starts. */
function locateDirectory(tail: Buffer): { end: number; size: number; offset: number } {
  const end = tail.lastIndexOf(END_RECORD, -END_RECORD_BYTES);
  if (end < 0) throw new Error('it is not a zip file, or is cut short');
  const hasZip64 = end >= 20 && tail.toString('latin1', end - 20, end - 16) === 'PK\x06\x07';
  if (!hasZip64) return { end, size: tail.readUInt32LE(end + 12), offset: tail.readUInt32LE(end + 16) };
  const end64 = tail.lastIndexOf(ZIP64_END_RECORD, end);
  const number = (at: number): number => Number(tail.readBigUInt64LE(end64 + at));
  return { end: end64, size: number(40), offset: number(48) };
}

/** A zip file of which only the directory is kept in memory. Zip libraries load the whole archive for one entry. */
export class Zip {
  readonly #directory: Buffer;
  /** Where each name's entry starts in the directory. */
  readonly #entries = new Map<string, number>();
  /** The length of what stands before the archive, such as a launch script. */
  readonly #prefix: number;

  constructor(private readonly file: string | Buffer) {
    [this.#directory, this.#prefix] = withFile(file, (slice, fileSize) => {
      const tailStart = Math.max(0, fileSize - END_RECORD_BYTES - MAX_COMMENT_BYTES);
      const { end, size, offset } = locateDirectory(slice(tailStart, fileSize - tailStart));
      const start = tailStart + end - size;
      return [slice(start, size), start - offset] as const;
    });
    const directory = this.#directory;
    for (let at = 0; at < directory.length;) {
      if (directory.readUInt32LE(at) !== DIRECTORY_ENTRY) throw new Error('its directory is damaged');
      const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
      this.#entries.set(directory.toString('utf8', at + 46, nameEnd), at);
      at = nameEnd + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
    }
  }

  names(): Iterable<string> {
    return this.#entries.keys();
  }

  read(name: string): Buffer | undefined {
    const entry = this.#entries.get(name);
    if (entry === undefined) return undefined;
    const { packedSize, offset } = this.#extentOf(entry);
    const packed = withFile(this.file, (slice) => {
      const start = this.#prefix + offset;
      const header = slice(start, LOCAL_HEADER_BYTES);
      if (header.readUInt32LE(0) !== LOCAL_HEADER) throw new Error('the entry is not where the directory says');
      return slice(start + LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize);
    });
    return this.#directory.readUInt16LE(entry + 10) === STORED ? packed : inflate(packed);
  }

  /** A number too large for its field stands in the Zip64 extra field, in the order they are read here. */
  #extentOf(entry: number): { packedSize: number; offset: number } {
    const directory = this.#directory;
    let extra: number | undefined;
    const [, packedSize = 0, offset = 0] = [24, 20, 42].map((field) => {
      const value = directory.readUInt32LE(entry + field);
      if (value !== IN_ZIP64_FIELD) return value;
      extra = extra === undefined ? this.#zip64FieldOf(entry) : extra + 8;
      return Number(directory.readBigUInt64LE(extra));
    });
    return { packedSize, offset };
  }

  #zip64FieldOf(entry: number): number {
    let at = entry + 46 + this.#directory.readUInt16LE(entry + 28);
    while (this.#directory.readUInt16LE(at) !== 1) at += 4 + this.#directory.readUInt16LE(at + 2);
    return at + 4;
  }
}
