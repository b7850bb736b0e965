import { describe } from 'vitest';
import { cases, inClass, inMethod } from './editing.js';

describe('items of a list', () => {
  cases(
    'java',
    [
      ['first and last', 'f(a, b, c);', (at) => [at('c').remove(), at('a').remove()], 'f(b);'],
      ['all', 'f( a, b );', (at) => [at('b').remove(), at('a').remove()], 'f();'],
      ['new on both sides', 'f(a);', (at) => [at('a').insertBefore('x'), at('a').insertAfter('y')], 'f(x, a, y);'],
      ['moved to the end', 'f(a, b, c);', (at) => [at('c').insertAfter(`${at('a')}`), at('a').remove()], 'f(b, c, a);'],
      ['in place of the only one', 'f(a);', (at) => [at('a').insertBefore('x'), at('a').remove()], 'f(x);'],
      ['in columns', 'f(a  , b);', (at) => at('a').insertAfter('x'), 'f(a  , x  , b);'],
      ['without spaces', 'f(a,b);', (at) => at('b').insertAfter('x'), 'f(a,b,x);'],
      ['a comma of the caller', 'f(a);', (at) => at('a').insertAfter(', x'), 'f(a, x);'],
      [
        'an outer replacement sees them',
        'f(a, b);',
        (at) => [at('b').remove(), at('f(a, b)').replaceWith(`g(${at('f(a, b)')})`)],
        'g(f(a));',
      ],
      ['a comment that names it', 'f(/* x= */ a, /* y= */ b);', (at) => at('a').remove(), 'f(/* y= */ b);'],
      [
        'one a line',
        'f(\n    a,\n    b\n);',
        (at) => [at('a').insertBefore('x'), at('b').insertAfter('y')],
        'f(\n    x,\n    a,\n    b,\n    y\n);',
      ],
      ['aligned', 'f(a,\n  b);', (at) => at('a').insertAfter('x'), 'f(a,\n  x,\n  b);'],
      ['the first of aligned', 'f(a,\n  b);', (at) => at('a').remove(), 'f(b);'],
      ['the last before the bracket', 'f(a,\n  b);', (at) => at('b').remove(), 'f(a);'],
      [
        'below a comment',
        'f(\n  a, // one\n  b // two\n);',
        (at) => [at('a').insertAfter('x'), at('b').insertAfter('y')],
        'f(\n  a, // one\n  x,\n  b, // two\n  y\n);',
      ],
      ['the last with comments', 'f(\n  a, // one\n  b // two\n);', (at) => at('b').remove(), 'f(\n  a // one\n);'],
      ['rows stay rows', 'f(a, b,\n  c, d);', (at) => [at('b').remove(), at('c').remove()], 'f(a,\n  d);'],
      ['the first rows', 'f(a,\n  b,\n  c);', (at) => [at('a').remove(), at('b').remove()], 'f(c);'],
      ['leading commas', 'f(a\n  , b\n  , c);', (at) => at('c').remove(), 'f(a\n  , b);'],
      [
        'a trailing comma stays',
        'int[] n = {\n  a,\n  b,\n};',
        (at) => [at('b').remove(), at('a').insertAfter('x')],
        'int[] n = {\n  a,\n  x,\n};',
      ],
      ['declarators', 'int a = 1, b, c;', (at) => [at('a = 1').remove(), at('c').remove()], 'int b;'],
      ['all declarators', 'int a, b;\nf();', (at) => [at('a').remove(), at('b').remove()], 'f();'],
      [
        'alternatives',
        'try { } catch (E | F e) { }',
        (at) => [at('E').remove(), at('F').insertAfter('G')],
        'try { } catch (F | G e) { }',
      ],
      ['resources', 'try (R a = f(); R b = g()) { }', (at) => at('R b = g()').remove(), 'try (R a = f()) { }'],
      [
        'parts of a loop',
        'for (i = 0, j = 0; ; i++, j++) { }',
        (at) => [at('j = 0').remove(), at('i++').remove()],
        'for (i = 0; ; j++) { }',
      ],
      ['a lambda gets parentheses', 'f(a -> 1);', (at) => at('a').insertAfter('x'), 'f((a, x) -> 1);'],
      ['and before', 'f(a -> 1);', (at) => at('a').insertBefore('x'), 'f((x, a) -> 1);'],
    ],
    inMethod,
  );

  cases(
    'java',
    [
      [
        'a throws clause goes with its last type',
        'void f() throws E, F {}',
        (at) => [at('E').remove(), at('F').remove()],
        'void f() {}',
      ],
      ['so does implements', 'class B implements I {}', (at) => at('I').remove(), 'class B {}'],
      ['type parameters', 'public <T> void f() {}', (at) => at('T').remove(), 'public void f() {}'],
      ['annotation values', '@B(k = 1) int n;', (at) => at('k = 1').remove(), '@B int n;'],
      [
        'a single value gets its name',
        '@B(1) int n;',
        (at) => at('1').insertAfter('k = 2'),
        '@B(value = 1, k = 2) int n;',
      ],
      ['the last constant', 'enum E {\n  X,\n  /** Why. */\n  Y;\n}', (at) => at('Y').remove(), 'enum E {\n  X;\n}'],
      [
        'constants far apart',
        'enum E {\n  X,\n\n  Y;\n}',
        (at) => at('Y').insertAfter('Z'),
        'enum E {\n  X,\n\n  Y,\n\n  Z;\n}',
      ],
    ],
    inClass,
  );

  cases('groovy', [
    ['a command', 'f a, b', (at) => [at('a').remove(), at('b').insertAfter('k: 1')], 'f b, k: 1'],
    ['a command without arguments', 'f a, b', (at) => [at('a').remove(), at('b').remove()], 'f()'],
    ['a list must not become an index', 'f a, [1], b', (at) => [at('a').remove(), at('b').remove()], 'f([1])'],
    [
      'a sign must not become an operator',
      'f a',
      (at) => [at('a').insertBefore('-1'), at('a').insertAfter('x')],
      'f(-1, a, x)',
    ],
    ['a command on two lines', 'f a,\n  b', (at) => at('a').remove(), 'f b'],
    ['an empty map', 'm = [k: 1]', (at) => at('k: 1').remove(), 'm = [:]'],
    ['closure parameters', 'f { a, b -> 1 }', (at) => at('b').remove(), 'f { a -> 1 }'],
    ['no closure parameters', 'f { a -> 1 }', (at) => at('a').remove(), 'f { -> 1 }'],
    ['a trailing closure', 'f(a) { 1 }', (at) => at('{ 1 }').remove(), 'f(a)'],
    ['the only closure', 'f { 1 }', (at) => at('{ 1 }').remove(), 'f()'],
    ['before a closure', 'f { 1 }', (at) => at('{ 1 }').insertBefore('x'), 'f(x) { 1 }'],
    ['after a closure', 'f(a) { 1 }', (at) => at('{ 1 }').insertAfter('x'), 'f(a, { 1 }, x)'],
  ]);
});
