import { join } from 'node:path';
import iconv from 'iconv-lite';
import { ROOT } from './project.js';

export const MODERNIZE_PATH = join(ROOT, 'test/support/modernize.mjs');
export const MODERNIZE = ['-t', MODERNIZE_PATH];

/** A class whose one method holds these statements, from line 3 on. */
export function classWith(...statements: string[]) {
  return `class A {\n    void run() {\n${statements.map((line) => `        ${line}\n`).join('')}    }\n}\n`;
}

export const OLD = classWith('old();');
export const FRESH = classWith('fresh();');
export const RISKY = classWith('risky();');
export const CONFIG = { 'jvmshift.config.json': JSON.stringify({ transforms: [MODERNIZE_PATH] }) };

const accented = classWith('old(); // größe');
/** Files whose names or bytes a diff is apt to get wrong. */
export const AWKWARD_FILES = {
  'Crlf.java': OLD.replaceAll('\n', '\r\n'),
  'Cr.java': `// old\r${OLD.replaceAll('\n', '\r')}`,
  'Mixed.java': OLD.replace(';\n', ';\r\n'),
  'NoNewline.groovy': 'old()',
  'Bom.groovy': '\uFEFFold()\n',
  'Latin1.java': Buffer.from(accented, 'latin1'),
  'Utf16.java': iconv.encode(accented, 'utf-16le', { addBOM: true }),
  'Utf16be.java': iconv.encode(accented, 'utf-16be', { addBOM: true }),
  'my dir/café au lait.java': OLD,
  'quote"and\ttab.java': OLD,
  'Dashes.groovy': "def s = '''\n-- a/x\n++ b/x\n'''; old()\n",
};
