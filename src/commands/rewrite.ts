import { checkImport, fillImporting } from '../api/match-imports.js';
import { certainMatches } from '../api/match.js';
import { defineTransform } from '../api/transform.js';
import {
  briefly,
  checkTemplate,
  classesNamedBy,
  innermostFirst,
  queryOf,
  search,
  tidied,
  wordsOf,
} from '../patterns/index.js';

/** Behind `jvmshift rewrite`. */
export default defineTransform({
  name: 'rewrite',
  description: 'Replace a code pattern.',
  options: {
    pattern: { type: 'string', required: true },
    replacement: { type: 'string', required: true },
    where: { type: 'strings' },
    imports: { type: 'strings' },
  },
  validate({ pattern, replacement, where, imports }) {
    const { text, variables } = queryOf(pattern, where).pattern;
    checkTemplate(tidied(replacement), text, variables);
    for (const imported of imports) checkImport(imported, replacement);
  },
  looksFor: ({ where }) => classesNamedBy(where),
  mentions: ({ pattern }) => [wordsOf(pattern)],
  transform(file, { j }, { pattern, replacement, where, imports }) {
    const root = j(file.source);
    for (const match of certainMatches(innermostFirst(search(queryOf(pattern, where), root.node)))) {
      fillImporting(match, replacement, imports, `\`${briefly(pattern)}\` becomes \`${briefly(replacement)}\``);
    }
    return root.toSource();
  },
});
