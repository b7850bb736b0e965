import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { digestOf } from '../../source/digest.js';
import { shippedFile } from '../../source/installation.js';
import { once } from '../../source/once.js';
import { temporaryBeside } from '../files/operations.js';
import { orUndefined } from '../files/read.js';

const DIGEST_LENGTH = 40;
const buildId = once(() => readFileSync(shippedFile('dist/build-id'), 'utf8'));

/** A file of the cache, which starts with a hash. One that is damaged, or from another build, counts as absent. */
export class CacheFile {
  /** `key` is whatever else its content depends on. */
  constructor(
    private readonly path: string,
    private readonly key: string,
  ) {}

  /** Makes its folder, and tells whether it could be written. */
  prepare(): boolean {
    const probe = (): boolean => {
      mkdirSync(dirname(this.path), { recursive: true });
      accessSync(dirname(this.path), constants.W_OK);
      return true;
    };
    return orUndefined(probe) ?? false;
  }

  read(): Buffer | undefined {
    const bytes = orUndefined(() => readFileSync(this.path));
    const body = bytes?.subarray(DIGEST_LENGTH);
    return body && bytes?.toString('latin1', 0, DIGEST_LENGTH) === this.#digestOf(body) ? body : undefined;
  }

  /** Of runs that write at once the last one wins, and what any of them writes is right. A failure only costs time. */
  write(body: Buffer): void {
    const temporary = temporaryBeside(this.path);
    const replace = (): void => {
      try {
        writeFileSync(temporary, Buffer.concat([Buffer.from(this.#digestOf(body)), body]));
        renameSync(temporary, this.path);
      } finally {
        rmSync(temporary, { force: true });
      }
    };
    if (this.prepare()) orUndefined(replace);
  }

  #digestOf(body: Buffer): string {
    return digestOf('sha1', `${buildId()} ${this.key}\0`, body);
  }
}
