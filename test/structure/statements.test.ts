import { code } from 'jvmshift';
import { describe } from 'vitest';
import { cases, inClass, inMethod, UNVERIFIED } from './editing.js';

describe('statements', () => {
  cases(
    'java',
    [
      [
        'after a trailing comment',
        'a(); // one\nb();',
        (at) => at('a();').insertAfter('x();'),
        'a(); // one\nx();\nb();',
      ],
      [
        'above a leading comment',
        'a();\n// two\nb();',
        (at) => at('b();').insertBefore('x();'),
        'a();\nx();\n// two\nb();',
      ],
      ['a missing semicolon is added', 'a();', (at) => at('a();').insertAfter('x() // new'), 'a();\nx(); // new'],
      [
        'a call stands for its statement',
        'a();\nb();',
        (at) => [at('a()').remove(), at('b()').insertAfter('x()')],
        'b();\nx();',
      ],
      ['a suffix is no statement', 'a();', (at) => at('a()').insertAfter('.trim()'), 'a().trim();'],
      ['several lines', 'a();', (at) => at('a();').insertBefore('if (c) {\n    x();\n}'), 'if (c) {\n  x();\n}\na();'],
      [
        'a moved statement',
        'if (c) {\n  x();\n}\na();',
        (at) => [at('a();').insertAfter(`${at('if…')}`), at('if…').remove()],
        'a();\nif (c) {\n  x();\n}',
      ],
      [
        'a template',
        'a();',
        (at) => at('a();').insertAfter(code`if (c) {\n    ${at('a();')}\n}`),
        'a();\nif (c) {\n  a();\n}',
      ],
      ['on one line', '{ a(); b(); }', (at) => [at('a();').insertAfter('x();'), at('b();').remove()], '{ a(); x(); }'],
      [
        'a line comment on a shared line',
        '{ a(); }',
        (at) => at('a();').insertBefore('// why'),
        '{\n  // why\n  a();\n}',
      ],
      ['the trailing comment goes along', '// all\na(); // one\nb();', (at) => at('a();').remove(), '// all\nb();'],
      [
        'two groups stay apart',
        'a();\nb();\n\nc();\nd();',
        (at) => [at('b();').remove(), at('c();').remove()],
        'a();\n\nd();',
      ],
      ['one blank line stays', 'a();\n\nb();\n\nc();', (at) => at('b();').remove(), 'a();\n\nc();'],
      [
        'no blank line is left at the end',
        'a();\n\nb();\nc();',
        (at) => [at('c();').remove(), at('b();').remove()],
        'a();',
      ],
      [
        'removed with new neighbours',
        'a();\nb();',
        (at) => [at('a();').insertAfter('y();'), at('a();').remove(), at('a();').insertBefore('x();')],
        'x();\ny();\nb();',
      ],
      ['braces on one line', 'if (c) a();', (at) => at('a();').insertBefore('x();'), 'if (c) { x(); a(); }'],
      [
        'braces on both sides',
        'while (c)\n  a(); // one',
        (at) => [at('a();').insertBefore('x();'), at('a();').insertAfter('y();')],
        'while (c) {\n  x();\n  a(); // one\n  y();\n}',
      ],
      [
        'braces before an else',
        'if (c)\n  a();\nelse\n  b();',
        (at) => at('a();').insertAfter('x();'),
        'if (c) {\n  a();\n  x();\n} else\n  b();',
      ],
      [
        'braces and a statement after them',
        'if (c) a();',
        (at) => [at('if…').insertAfter('y();'), at('a();').insertAfter('x();')],
        'if (c) { a(); x(); }\ny();',
      ],
      ['an empty body', 'for (;;)\n  a();\nb();', (at) => at('a();').remove(), 'for (;;) {}\nb();'],
      [
        'a label stays on its loop',
        'out: for (;;) break out;',
        (at) => at('for…').insertBefore('x();'),
        'x();\nout: for (;;) break out;',
      ],
      [
        'a rule that yields',
        'int n = switch (k) { default -> f(); };',
        (at) => at('f();').insertBefore('x();'),
        'int n = switch (k) { default -> { x(); yield f(); } };',
      ],
      [
        'a rule of a statement',
        'switch (k) { default -> f(); }',
        (at) => at('f();').insertBefore('x();'),
        'switch (k) { default -> { x(); f(); } }',
      ],
      [
        'in a case',
        'switch (k) {\n  case 1:\n    a(); // one\n  default:\n    b();\n}',
        (at) => [at('a();').insertAfter('break;'), at('b();').remove()],
        'switch (k) {\n  case 1:\n    a(); // one\n    break;\n  default:\n}',
      ],
      ['a catch clause', 'try { } catch (E e) { } finally { }', (at) => at('catch…').remove(), 'try { } finally { }'],
      ['an initial value', 'int n = 1;', (at) => at('1').remove(), 'int n;'],
    ],
    inMethod,
  );

  cases('groovy', [
    ['no semicolon', 'a()\nb()\n', (at) => at('a()').insertAfter('x()'), 'a()\nx()\nb()\n'],
    [
      'one line needs semicolons',
      'f { a }\n',
      (at) => [at('a').insertAfter('y'), at('a').insertBefore('x')],
      'f { x; a; y }\n',
    ],
    ['between two on a line', 'a(); b()\n', (at) => at('a();').insertAfter('x()'), 'a(); x(); b()\n'],
    [
      'a semicolon goes with what needed it',
      'f { a; b; c }\n',
      (at) => [at('c').remove(), at('b;').remove()],
      'f { a }\n',
    ],
    ['unless its statement is replaced', 'a; b\n', (at) => [at('b').remove(), at('a;').replaceWith('x')], 'x\n'],
    ['braces', 'if (c) a()\n', (at) => at('a()').insertAfter('x()'), 'if (c) { a(); x() }\n'],
    [
      'below the header',
      '#!/usr/bin/env groovy\n// Licence\na()\n',
      (at) => at('a()').insertBefore('x()'),
      '#!/usr/bin/env groovy\n// Licence\nx()\na()\n',
    ],
    ['the last line has no line break', 'a()\n\nb()', (at) => at('b()').remove(), 'a()'],
    ['after closure parameters', 'f { k ->\n  a()\n  b()\n}\n', (at) => at('a()').remove(), 'f { k ->\n  b()\n}\n'],
    ['a label passes on', 'when:\n  a()\n  b()\n', (at) => at('a()').remove(), 'when:\n  b()\n'],
    [
      'a label goes with its last statement',
      'x()\nwhen:\n  a()\n  b()\n',
      (at) => [at('a()').remove(), at('b()').remove()],
      'x()\n',
    ],
    [
      'under a label',
      'when:\n  a()\n',
      (at) => [at('a()').insertBefore('x()'), at('a()').insertAfter('y()')],
      'when:\n  x()\n  a()\n  y()\n',
    ],
    ['a function gets a blank line', 'a()\n', (at) => at('a()').insertAfter('def f() {}'), 'a()\n\ndef f() {}\n'],
  ]);
});

describe('members', () => {
  const two = '/** One. */\n@Deprecated\nvoid a() {}\n\n/** Two. */\nvoid b() {}';
  cases(
    'java',
    [
      ['Javadoc and annotations go along', two, (at) => at('@Deprecated…').remove(), '/** Two. */\nvoid b() {}'],
      ['the last one', two, (at) => at('void b…').remove(), '/** One. */\n@Deprecated\nvoid a() {}'],
      [
        'above the Javadoc',
        two,
        (at) => at('void b…').insertBefore('void x() {}'),
        two.replace('/** Two', 'void x() {}\n\n/** Two'),
      ],
      [
        'an annotation goes below the Javadoc',
        two,
        (at) => at('void b…').insertBefore('@Override'),
        two.replace('void b', '@Override\nvoid b'),
        UNVERIFIED,
      ],
      [
        'close together like the others',
        'int a() { return 1; }\nint b() { return 2; }',
        (at) => at('int b…').insertAfter('void x() {}'),
        'int a() { return 1; }\nint b() { return 2; }\nvoid x() {}',
      ],
      [
        'a field after a field',
        'int a;\n\nvoid b() {}',
        (at) => at('int a;').insertAfter('int x;'),
        'int a;\nint x;\n\nvoid b() {}',
      ],
      ['a method after a field', 'int a;', (at) => at('int a;').insertAfter('void x() {}'), 'int a;\n\nvoid x() {}'],
      ['a heading stays', '// Sizes\nint a;\nint b;', (at) => at('int a;').remove(), '// Sizes\nint b;'],
      ['its own comment goes', 'int a;\n\n// Unused.\nvoid b() {}', (at) => at('void b…').remove(), 'int a;'],
    ],
    inClass,
  );
});

describe('modifiers and annotations', () => {
  cases(
    'java',
    [
      ['a keyword', 'public static final int a = 1;', (at) => at('static').remove(), 'public final int a = 1;'],
      [
        'all keywords',
        '@A\npublic static int a;',
        (at) => [at('static').remove(), at('public').remove()],
        '@A\nint a;',
      ],
      ['an annotation on its line', '@A // why\n@B\nint a;', (at) => at('@A').remove(), '@B\nint a;'],
      ['the second on a line', '@A @B\nint a;', (at) => at('@B').remove(), '@A\nint a;'],
      ['a new annotation', '@A\nint a;', (at) => at('@A').insertAfter('@B'), '@A\n@B\nint a;'],
      ['inline like the others', '@A int a;', (at) => at('@A').insertBefore('@B'), '@B @A int a;'],
      [
        'a new keyword',
        'private int a;',
        (at) => at('private').insertAfter('final'),
        'private final int a;',
        UNVERIFIED,
      ],
    ],
    inClass,
  );
  cases(
    'groovy',
    [
      [
        'def takes the place of the last',
        'private static f() {}',
        (at) => [at('private').remove(), at('static').remove()],
        'def f() {}',
      ],
    ],
    inClass,
  );
});
