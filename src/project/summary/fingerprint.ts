import { digestOf } from '../../source/digest.js';
import { memorySourceSet } from '../../source/source-set.js';
import { languageOf } from '../../syntax/language.js';
import { scanJava } from '../source/java-scanner.js';
import { stemOf } from '../source/listing.js';
import { mayDeprecate } from '../source/name-search.js';
import { FileSummary } from './file-summary.js';

/** Hashes of what the index takes from a source file, which most edits leave as they are. */
export interface Fingerprint {
  /** Of the names of its classes and of what it deprecates. They bear on any lookup, be the file read or not. */
  readonly names: string;
  /** Of its declarations, without their positions. */
  readonly declarations: string;
}

function declarationsOf(path: string, text: string): string {
  if (languageOf(path) !== 'java' || path.endsWith('module-info.java')) return text;
  const read = [scanJava(text, stemOf(path), 'members'), mayDeprecate(text), text.includes('lombok')];
  return JSON.stringify(read, (key, value: unknown) => (key === 'offset' && typeof value === 'number' ? 0 : value));
}

export function fingerprintOf(path: string, text: string): Fingerprint {
  const summary = new FileSummary(memorySourceSet('', new Map([[path, text]]), Boolean), path);
  return {
    names: digestOf('sha1', [...summary.keysOf('classes')].sort().join(' ')),
    declarations: digestOf('sha1', declarationsOf(path, text)),
  };
}
