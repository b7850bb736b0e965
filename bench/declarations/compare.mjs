// Compares the lexer, the Java scanner and the file summaries with tree-sitter, on every source file of some folders.
import { statSync } from 'node:fs';
import { createJiti } from 'jiti';
import { sourcesIn } from '../groovy-parser/sources.mjs';

const folders = process.argv.slice(2);
if (folders.length === 0 || !folders.every((folder) => statSync(folder, { throwIfNoEntry: false })?.isDirectory())) {
  console.error('usage: node bench/declarations/compare.mjs FOLDER...');
  process.exit(2);
}

const { compareWithTrees } = await createJiti(import.meta.url).import('./disagreements.ts');
for (const folder of folders) {
  for (const language of ['java', 'groovy']) {
    const paths = sourcesIn(folder, language);
    if (paths.length === 0) continue;
    const { files, unparsed, undecided, names, surplus, disagreements } = await compareWithTrees(paths);
    for (const disagreement of disagreements) console.log(disagreement);
    console.log(
      `${folder}, ${language}: ${files} files compared, ${unparsed} do not parse, ${undecided} undecided; ` +
        `${names} names, ${surplus} surplus; ${disagreements.length} disagreements`,
    );
    if (disagreements.length > 0) process.exitCode = 1;
  }
}
