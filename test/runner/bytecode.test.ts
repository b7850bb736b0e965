import { cpSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, ROOT } from '../support/project.js';

/** A copy of the built package, with a function that says whether its loader hands bytecode to V8. */
function installation() {
  const folder = project();
  for (const name of ['bin', 'dist']) {
    cpSync(join(ROOT, name), folder.path(name), { recursive: true, filter: (path) => !path.endsWith('types') });
  }
  symlinkSync(join(ROOT, 'node_modules'), folder.path('node_modules'));
  const bytecode = `dist/${readdirSync(folder.path('dist')).find((name) => name.endsWith('.bytecode'))}`;
  const ask = (question) => folder.spawn(process.execPath, ['-p', question]).stdout.trim();
  const usesBytecode = () => ask("require('./bin/load.cjs').script.cachedDataRejected === false");
  return { ...folder, bytecode, ask, usesBytecode };
}

test('the bytecode is used until it is damaged', () => {
  const { write, bytes, bytecode, usesBytecode } = installation();
  expect(usesBytecode()).toBe('true');
  write({ [bytecode]: bytes(bytecode).fill(0xff, 5000, 9000) });
  expect(usesBytecode()).toBe('false');
});

test('the bytecode of another bundle of the same length is ignored', () => {
  const { write, read, usesBytecode } = installation();
  write({ 'dist/bundle.js': read('dist/bundle.js').replace('unknown encoding', 'strange encoding') });
  expect(usesBytecode()).toBe('false');
});

test("the bytecode of another platform is ignored, even under this one's name", () => {
  const { path, bytecode, ask } = installation();
  renameSync(path(bytecode), path(bytecode.replace(process.platform, 'aix')));
  const asAix = "Object.defineProperty(process, 'platform', { value: 'aix' })";
  expect(ask(`${asAix}; require('./bin/load.cjs').script.cachedDataRejected`)).toBe('undefined');
});
