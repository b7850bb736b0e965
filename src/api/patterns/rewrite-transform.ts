import { Collection } from '../collection.js';
import { defineTransform } from '../transform.js';
import { questOf } from './constraints.js';
import { certainMatches } from './match.js';
import { search } from './search.js';
import { checkTemplate, tidied } from './template.js';
import { wordsOf } from './variables.js';

/** Behind `jvmshift rewrite`. */
export default defineTransform({
  name: 'rewrite',
  description: 'Replace a code pattern.',
  options: {
    pattern: { type: 'string', required: true },
    replacement: { type: 'string', required: true },
    where: { type: 'strings' },
  },
  validate({ pattern, replacement, where }) {
    const { text, variables } = questOf(pattern, where).pattern;
    checkTemplate(tidied(replacement), text, variables);
  },
  mentions: ({ pattern }) => [wordsOf(pattern)],
  transform(file, { j }, { pattern, replacement, where }) {
    const { node } = j(file.source);
    const matches = new Collection(certainMatches(search(questOf(pattern, where), node)), node.document);
    return matches.replaceWith(replacement, `this becomes \`${replacement}\``).toSource();
  },
});
