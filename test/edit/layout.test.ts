import { code, transformSource } from 'jvmshift';
import { expect, test } from 'vitest';

async function replacing(source, type, newCode, path = 'A.java') {
  const transform = (file, { j }) => j(file.source).find(type).replaceWith(newCode).toSource();
  return (await transformSource(source, transform, { path })).output;
}

test("new lines take the file's line ends and indentation", async () => {
  const source = 'class A {\r\n\tvoid f() {\r\n\t\tg();\r\n\t}\r\n}\r\n';
  expect(await replacing(source, 'expression_statement', 'if (a) {\n    h();\n}')).toBe(
    'class A {\r\n\tvoid f() {\r\n\t\tif (a) {\r\n\t\t\th();\r\n\t\t}\r\n\t}\r\n}\r\n',
  );
});

test('in a file of mixed line ends, new lines end as their neighbours do', async () => {
  expect(await replacing('a()\r\nb()\n', 'expression_statement', (node) => `${node}\nc()`, 'a.groovy')).toBe(
    'a()\r\nc()\r\nb()\nc()\n',
  );
});

test("a string made from the node's own text is not indented a second time", async () => {
  const source = 'class A {\n  void f() {\r\n    g(1,\n      2,\r\n      3);\r\n  }\n}\n';
  expect(await replacing(source, 'method_invocation', (node) => node.text.replace('g', 'h'))).toBe(
    source.replace('g', 'h'),
  );
});

test('a node in a template is re-indented, but never inside a multi-line string', async () => {
  const source = "def f() {\n  run(1,\n    '''a\n  b''', /c\n  d/)\n}\n";
  const wrapped = (node) => code`
    if (ok) {
        ${node}
    }
  `;
  expect(await replacing(source, 'expression_statement', wrapped, 'a.groovy')).toBe(
    "def f() {\n  if (ok) {\n    run(1,\n      '''a\n  b''', /c\n  d/)\n  }\n}\n",
  );
});

test('nested replacements compose', async () => {
  const output = await replacing(
    'class A { int a = f(f(1)); }',
    'method_invocation',
    (call) => `g${call.field('arguments')}`,
  );
  expect(output).toBe('class A { int a = g(g(1)); }');
});

test('wraps nest around one another', async () => {
  const transform = (file, { j }) => {
    const root = j(file.source);
    const sum = root.find('binary_expression').get();
    sum.wrap('(', ')');
    sum.field('left').wrap('f(', ')');
    sum.field('right').wrap('g(', ')');
    sum.wrap('-', '');
    return root.toSource();
  };
  expect((await transformSource('class A { int x = a + b; }', transform)).output).toBe(
    'class A { int x = -(f(a) + g(b)); }',
  );
});
