import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const MANIFEST = 'META-INF/MANIFEST.MF';

/** An attribute of the main section. A line is folded after 72 bytes, even in the middle of a character. */
export function mainAttribute(manifest: Buffer | undefined, name: string): string | undefined {
  const lines = manifest?.toString('latin1').replace(/\r\n?/g, '\n').replaceAll('\n ', '').split('\n') ?? [];
  const prefix = `${name.toLowerCase()}:`;
  const line = lines.find((text) => text === '' || text.toLowerCase().startsWith(prefix));
  return line ? Buffer.from(line.slice(prefix.length), 'latin1').toString().trim() : undefined;
}

/** The entries of a Class-Path are URLs relative to the jar. As for javac, only those of local files count. */
export function classPathIn(attribute: string, jar: string): string[] {
  return (attribute.match(/\S+/g) ?? []).flatMap((entry) => {
    try {
      const url = new URL(entry, pathToFileURL(jar));
      return url.protocol === 'file:' && url.host === '' ? [resolve(fileURLToPath(url))] : [];
    } catch {
      return [];
    }
  });
}
