import { describe, expect, it } from 'vitest';
import { cases, edited, type Editing, UNVERIFIED } from './editing.js';

const use =
  (...names: string[]): Editing =>
  (at) => {
    const place = at('here');
    place.change('use', () => place.replaceWith(names.map((name) => `${place.importType(name)}.class`).join(' + ')));
  };
const body = (value: string, members = '') => `class A { ${members}Object o = ${value}; }\n`;
const HERE = body('here');
const FILES = {
  'p/Date.java': 'package p; public class Date {}',
  'q/Base.java': 'package q; public class Base { public static class URI {} }',
};

describe('importType', () => {
  cases(
    'java',
    [
      [
        'the first import',
        `package p;\n\n${HERE}`,
        use('java.net.URI'),
        `package p;\n\nimport java.net.URI;\n\n${body('URI.class')}`,
      ],
      [
        'below a licence, above Javadoc',
        `/* Licence */\n\n/** Doc. */\n${HERE}`,
        use('java.net.URI'),
        `/* Licence */\n\nimport java.net.URI;\n\n/** Doc. */\n${body('URI.class')}`,
      ],
      [
        'below a licence that looks like Javadoc',
        `/** Copyright */\n${HERE}`,
        use('java.net.URI'),
        `/** Copyright */\nimport java.net.URI;\n\n${body('URI.class')}`,
      ],
      [
        'in order',
        `import java.io.File;\nimport java.util.Set;\n${HERE}`,
        use('java.util.List', 'java.net.URI'),
        `import java.io.File;\nimport java.net.URI;\nimport java.util.List;\nimport java.util.Set;\n${body('List.class + URI.class')}`,
        UNVERIFIED,
      ],
      [
        'in its group',
        `import org.b.B;\n\nimport java.util.Set;\n\nimport static a.A.f;\n${HERE}`,
        use('java.net.URI', 'org.c.C'),
        `import org.b.B;\nimport org.c.C;\n\nimport java.net.URI;\nimport java.util.Set;\n\nimport static a.A.f;\n${body('URI.class + C.class')}`,
      ],
      [
        'java.lang, the package and a wildcard',
        `package p;\nimport java.net.*;\n${HERE}`,
        use('java.lang.Long', 'p.Date', 'java.net.URI'),
        `package p;\nimport java.net.*;\n${body('Long.class + Date.class + URI.class')}`,
        UNVERIFIED,
      ],
      [
        'taken by an import',
        `import a.URI;\n${HERE}`,
        use('java.net.URI'),
        `import a.URI;\n${body('java.net.URI.class')}`,
      ],
      [
        'taken by a wildcard',
        `import java.awt.*;\n${HERE}`,
        use('java.util.List'),
        `import java.awt.*;\n${body('java.util.List.class')}`,
      ],
      [
        'taken in the package',
        `package p;\n${HERE}`,
        use('java.util.Date'),
        `package p;\n${body('java.util.Date.class')}`,
      ],
      [
        'taken by an inherited class',
        'class A extends q.Base { Object o = here; }',
        use('java.net.URI'),
        'class A extends q.Base { Object o = java.net.URI.class; }',
      ],
      [
        'taken by a type parameter',
        'class A<URI> { Object o = here; }',
        use('java.net.URI'),
        'class A<URI> { Object o = java.net.URI.class; }',
      ],
      [
        'taken by a variable',
        `import java.net.URI;\n${body('here', 'int URI; ')}`,
        use('java.net.URI'),
        `import java.net.URI;\n${body('java.net.URI.class', 'int URI; ')}`,
      ],
      [
        'used for a class that is not at hand',
        body('here', 'URI u; '),
        use('java.net.URI'),
        body('java.net.URI.class', 'URI u; '),
      ],
      [
        'taken in this run',
        HERE,
        use('java.util.Date', 'java.sql.Date'),
        `import java.util.Date;\n\n${body('Date.class + java.sql.Date.class')}`,
        UNVERIFIED,
      ],
      ['a name that is not written', HERE, (at) => at('here').importType('java.net.URI'), HERE],
      [
        'an ignored change takes its import along',
        `// jvmshift-ignore\n${HERE}`,
        use('java.net.URI'),
        `// jvmshift-ignore\n${HERE}`,
      ],
      [
        'in place of a removed import',
        `package p;\n\nimport a.B;\n\n${HERE}`,
        (at, root) => [at('import…').remove(), use('java.net.URI')(at, root)],
        `package p;\n\nimport java.net.URI;\n\n${body('URI.class')}`,
      ],
      [
        'a static member',
        `import a.B;\n\n${HERE}`,
        (at) => at('here').replaceWith(`${at('here').importStatic('java.util.List.of')}()`),
        `import a.B;\n\nimport static java.util.List.of;\n\n${body('of()')}`,
      ],
      [
        'a static member whose name is taken',
        body('here', 'void of() {} '),
        (at) => at('here').replaceWith(`${at('here').importStatic('java.util.List.of')}()`),
        `import java.util.List;\n\n${body('List.of()', 'void of() {} ')}`,
      ],
    ],
    undefined,
    FILES,
  );

  cases('groovy', [
    ['default imports', 'f(here)\n', use('java.net.URI', 'java.math.BigDecimal'), 'f(URI.class + BigDecimal.class)\n'],
    [
      'java.time is a default only in Groovy 5',
      'f(here)\n',
      use('java.time.Year'),
      'import java.time.Year\n\nf(Year.class)\n',
    ],
    [
      'below the shebang',
      '#!/usr/bin/env groovy\nf(here)\n',
      use('a.B'),
      '#!/usr/bin/env groovy\nimport a.B\n\nf(B.class)\n',
    ],
    ['below @Library', "@Library('x') _\nf(here)\n", use('a.B'), "@Library('x') _\n\nimport a.B\n\nf(B.class)\n"],
    ['semicolons as the file has them', 'import a.A;\nf(here)\n', use('a.B'), 'import a.A;\nimport a.B;\nf(B.class)\n'],
    ['an alias', 'import a.B as C\nf(here)\n', use('a.B'), 'import a.B as C\nf(C.class)\n'],
    ['a default in use', 'new Date(here)\n', use('java.sql.Date'), 'new Date(java.sql.Date.class)\n'],
  ]);
});

describe('addImport and removeImport', () => {
  const remove =
    (...names: string[]): Editing =>
    (_, root) =>
      names.forEach((name) => root.removeImport(name));
  const kept = (name: string, text: string, imported: string): [string, string, Editing, string] => [
    name,
    text,
    remove(imported),
    text,
  ];
  cases('java', [
    [
      'once',
      `import a.B;\n${HERE}`,
      (_, root) => root.addImport('a.B').addImport('a.C').addImport('import a.C;'),
      `import a.B;\nimport a.C;\n${HERE}`,
    ],
    [
      'above a new class',
      `package p;\n\n${HERE}`,
      (at, root) => [at('package p;').insertAfter('class B {}'), root.addImport('a.C')],
      `package p;\n\nimport a.C;\n\nclass B {}\n\n${HERE}`,
    ],
    [
      'above a new first class',
      HERE,
      (at, root) => [at('class…').insertBefore('class B {}'), root.addImport('a.C')],
      `import a.C;\n\nclass B {}\n\n${HERE}`,
    ],
    ['an empty file', '', (_, root) => root.addImport('static a.B.*'), 'import static a.B.*;\n'],
    ['all go', `package p;\n\nimport a.B;\n\nimport c.D;\n\n${HERE}`, remove('a.B', 'c.D'), `package p;\n\n${HERE}`],
    [
      'after its last use',
      `import a.B;\n\n${body('new B()')}`,
      (at, root) => [root.removeImport('a.B'), at('new B()').replaceWith('1')],
      body('1'),
    ],
    [
      'one for another',
      `import a.B;\n\n${HERE}`,
      (_, root) => root.removeImport('a.B').addImport('c.D'),
      `import c.D;\n\n${HERE}`,
    ],
    [
      'beside an import that is edited away',
      `import a.B;\n\nimport c.D;\n\n${HERE}`,
      (at, root) => [at('import a.B;').remove(), root.removeImport('c.D')],
      HERE,
    ],
    [
      'one of the same name takes over',
      `import a.B;\nimport static a.B.f;\n${body('f(new B())')}`,
      (_, root) => root.removeImport('a.B').addImport('c.B').removeImport('a.B.f').addImport('static c.B.f'),
      `import c.B;\nimport static c.B.f;\n${body('f(new B())')}`,
    ],
    [
      'a removed import frees its name',
      `import a.B;\n\n${HERE}`,
      (at, root) => [root.imports().remove(), use('c.B')(at, root)],
      `import c.B;\n\n${body('B.class')}`,
    ],
    ['a qualified use does not count', `import a.B;\n${body('new x.B()')}`, remove('a.B'), body('new x.B()')],
    ['a wildcard', `import java.util.*;\n${HERE}`, remove('java.util.*'), HERE],
    kept('in use', `import a.B;\n${body('B.f()')}`, 'a.B'),
    kept('in a link', `import a.B;\n/** See {@link A#f(int, B[])}. */\n${HERE}`, 'a.B'),
    kept('in a throws tag', `import a.B;\n/** @throws B always */\n${HERE}`, 'a.B'),
    kept('a wildcard in use', `import java.util.*;\n${body('List.of()')}`, 'java.util.*'),
    kept('a wildcard that is not at hand', `import a.*;\n${body('new B()')}`, 'a.*'),
    kept('a static wildcard in use', `import static java.lang.Math.*;\n${body('abs(1)')}`, 'java.lang.Math.*'),
  ]);
  cases('groovy', [
    kept('a getter read as a property', 'import static a.B.getName\nprintln "$name"\n', 'a.B.getName'),
    kept('an import that grabs', "@Grab('a:b:1')\nimport a.B\n", 'a.B'),
  ]);

  it('refuses a second class of one name', async () => {
    const adding = edited('java', `import a.B;\n${HERE}`, (_, root) => root.addImport('c.B'));
    await expect(adding).rejects.toThrow('c.B cannot be imported beside a.B');
  });

  it('refuses what is no name', async () => {
    await expect(edited('java', HERE, (_, root) => root.addImport('a.B; class C {}'))).rejects.toThrow(
      /cannot be imported/,
    );
  });
});
