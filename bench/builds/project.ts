import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { textOf } from '../../src/project/machine.js';
import { BuildModules } from '../../src/project/build/modules.js';

export interface Measurement {
  readonly summary: string;
  readonly details: readonly string[];
  readonly passes: boolean;
}

export function pathsUnder(root: string): string[] {
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' });
  return names.sort().map((name) => join(root, name));
}

export function modulesOf(root: string): BuildModules {
  const bytes = (path: string): Buffer | undefined => {
    const text = textOf(path);
    return text === undefined ? undefined : Buffer.from(text);
  };
  return new BuildModules({ sources: { root, paths: () => [], text: textOf, bytes }, warn: console.warn });
}
