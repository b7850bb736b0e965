import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { MODERNIZE, OLD } from '../support/samples.js';

test('--stat prints the counts of each file, and writes nothing', () => {
  const user = 'package app;\nimport shop.cart.Cart;\nimport shop.cart.*;\nclass Main { Cart cart; }\n';
  const { jvmshift, read } = project({
    'src/shop/cart/Cart.java': 'package shop.cart;\npublic class Cart {}\n',
    'src/app/Main.java': user,
  });
  const { status, stdout } = jvmshift('-t change-package --from shop.cart --to shop.basket --stat'.split(' '));
  expect(stdout.split('\n')).toEqual([
    'src/app/Main.java                   | +2 -2',
    'src/shop/{cart => basket}/Cart.java | +1 -1',
    '2 files: 3 lines added, 3 removed',
    '',
  ]);
  expect([status, read('src/app/Main.java')]).toEqual([0, user]);
});

test('--stat does not go with another output', () => {
  expect(project({ 'A.java': OLD }).jvmshift([...MODERNIZE, '--stat', '--format', 'json'])).toMatchObject({
    status: 2,
    stderr: 'jvmshift: --stat and --format json do not go together\n',
  });
});

test.each([
  ['declares it', "options: { stat: { type: 'string' } },", ['--stat', 'a'], '{"stat":"a"}'],
  ['takes any option', '', ['--stat=a', '--stats=b'], '{"stat":"a","stats":"b"}'],
])('a transform that %s keeps an option named stat', (_, declaration, flags, seen) => {
  const { jvmshift, read } = project({
    'A.java': OLD,
    'own.cjs': `module.exports = { ${declaration} transform: (file, api, options) => '//' + JSON.stringify(options) };`,
  });
  jvmshift(['-t', 'own.cjs', ...flags, '--no-verify']);
  expect(read('A.java')).toBe(`//${seen}`);
});
