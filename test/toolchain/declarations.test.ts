import { expect, test } from 'vitest';
import { compareWithTrees } from '../../bench/declarations/disagreements.js';
import { sourcesIn } from '../../bench/groovy-parser/sources.mjs';
import { jdkSource } from '../../bench/speed/corpus.mjs';
import { project } from '../support/project.js';

test('the lexer, the scanner and the summaries agree with the trees of java.base', async () => {
  const result = await compareWithTrees(sourcesIn(jdkSource(project().dir, ['java.base']), 'java'));
  expect(result).toMatchObject({ disagreements: [], unparsed: 0 });
  expect(result.files - result.undecided).toBeGreaterThan(2500);
});
