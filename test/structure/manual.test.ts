import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, ROOT } from '../support/project.js';

it('runs the example of docs/editing.md', () => {
  const [, example = ''] = /```ts\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/editing.md'), 'utf8')) ?? [];
  const { jvmshift, read } = project({
    'add-logger.ts': example,
    'A.groovy': 'import com.acme.Service\n\n@Service\nclass A {\n  void f() {\n    g()\n  }\n}\n',
  });
  expect(jvmshift(['-t', 'add-logger.ts']).status).toBe(0);
  expect(read('A.groovy').split('\n')).toEqual([
    'import com.acme.Service',
    'import java.util.logging.Logger',
    '',
    '@Service',
    'class A {',
    '  private static final Logger LOG = Logger.getLogger("A")',
    '',
    '  void f() {',
    '    LOG.fine("f")',
    '    g()',
    '  }',
    '}',
    '',
  ]);
});
