import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { grammarFolder } from '../../scripts/grammar-fingerprint.mjs';

const EXAMPLE =
  /^={3,}\n(?<name>.+)\n(?<error>:error\n)?={3,}\n(?<source>[^]*?)\n-{3,}\n(?<tree>[^]*?)(?=^={3,}$|(?![^]))/gm;

/** The examples of a grammar's test/corpus, which is in tree-sitter's own format. `tree` is null if it must fail. */
export function corpusOf(language: string) {
  const folder = join(grammarFolder(language), 'test', 'corpus');
  return readdirSync(folder).flatMap((file) =>
    [...readFileSync(join(folder, file), 'utf8').matchAll(EXAMPLE)].map(({ groups }) => ({
      name: `${file}: ${groups!.name}`,
      source: groups!.source!,
      tree: groups!.error ? null : groups!.tree!.trim().replace(/\s+/g, ' '),
    })),
  );
}
