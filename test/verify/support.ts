import { createProjectIndex } from '../../src/project/project-index.js';
import type { Range } from '../../src/source/lines.js';
import { memorySourceSet } from '../../src/source/source-set.js';
import { languageOf } from '../../src/syntax/language.js';
import { startParser } from '../../src/syntax/parser.js';
import { withTree } from '../../src/syntax/tree.js';
import { createTypes } from '../../src/types/file-types.js';
import { compileErrorsIn } from '../../src/verify/errors/index.js';

await startParser();

/** The results for one file of a project, as plain data. */
export function check(
  files: Record<string, string>,
  path: string,
  options: { release?: number; within?: Range[] } = {},
) {
  const texts = new Map(Object.entries(files).map(([name, text]) => [`/p/${name}`, text]));
  const sources = memorySourceSet('/p', texts, (name) => languageOf(name) !== undefined);
  const project = createProjectIndex({ sources, release: options.release ?? 17, classpath: [], warn: () => {} });
  return withTree(files[path]!, languageOf(path)!, (tree) => {
    if (tree.error) throw new Error(`${path}:${tree.error.line}: ${tree.error.message}`);
    const types = createTypes(project.open(tree, `/p/${path}`));
    const { errors, unchecked } = compileErrorsIn(types, tree.root, options.within);
    return {
      errors: errors.map(({ node, related, owner, ...rest }) => ({
        ...rest,
        line: node.line,
        related: related?.line,
        owner: owner?.name,
      })),
      unchecked: unchecked.map(({ node, reason }) => ({ text: node.text, reason })),
    };
  });
}
