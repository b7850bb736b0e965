import { readdirSync } from 'node:fs';

/** The names in a folder of the file system; none if it is absent or cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
