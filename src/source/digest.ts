import { loadLibrary } from './installation.js';

/** The hash of the parts, one after the other, in hexadecimal digits. */
export function digestOf(algorithm: 'sha1' | 'sha256', ...parts: readonly (string | Uint8Array)[]): string {
  const hash = loadLibrary<typeof import('node:crypto')>('node:crypto').createHash(algorithm);
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}
