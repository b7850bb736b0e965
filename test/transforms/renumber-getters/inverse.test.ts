import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renumber } from './samples.js';

const quoted = (items: string[]) => items.map((item) => `"${item}"`);
const lines = (texts: string[]) => texts.map((text) => `\n        ${text}`).join('');
const EMPTY = 'List<String> tags = new ArrayList<>();';

/** Ways to fill a list. Those without a semicolon are Groovy. */
const FILLINGS: ((items: string[]) => string)[] = [
  (items) => `List<String> tags = List.of(${quoted(items).join(', ')});`,
  (items) => `List<String> tags = Arrays.asList(${lines(quoted(items)).replaceAll('"\n', '",\n')});`,
  (items) => `String[] tags = {${lines(items.map((item) => `"${item}", // ${item}`))}\n    };`,
  (items) => `String[] tags = { ${quoted(items).join(',')} };`,
  (items) => `${EMPTY}\n    Doc() {${lines(items.map((item) => `tags.add("${item}"); // ${item}`))}\n    }`,
  (items) => `${EMPTY}\n    Doc() { ${items.map((item) => `tags.add("${item}");`).join(' ')} }`,
  (items) => `${EMPTY}\n    Doc() {${lines(items.toReversed().map((item) => `tags.add(0, "${item}");`))}\n    }`,
  (items) =>
    `String[] tags = new String[${items.length}];\n    {${lines(items.map((item, at) => `tags[${at}] = "${item}";`))}\n    }`,
  (items) => `def tags = [${lines(items.map((item) => `'${item}',`))}\n    ]`,
  (items) => `def tags = []\n    Doc() {${lines(items.map((item) => `tags << '${item}'`))}\n    }`,
  (items) => `def tags = []\n    Doc() {\n        tags << ${quoted(items).join(' << ')}\n    }`,
  (items) => `def tags = []\n    Doc() {\n        tags << ${quoted(items).join(' <<\n            ')}\n    }`,
  (items) => `def tags = []\n    Doc() {\n        tags.addAll ${quoted(items).join(', ')}\n    }`,
];

const GETTERS: ((name: string, read: string) => string)[] = [
  (name, read) => `\n    String get${name}() { return ${read}; }`,
  (name, read) =>
    `\n\n    /** The ${name}. */\n    @Key("${name}")\n    String get${name}() {\n        return ${read};\n    }`,
];

const lists = fc.record({
  items: fc.shuffledSubarray(['Ash', 'Birch', 'Cedar', 'Elm', 'Fir'], { minLength: 2 }),
  filling: fc.constantFrom(...FILLINGS),
  getter: fc.constantFrom(...GETTERS),
  base: fc.constantFrom(0, 1),
  place: fc.nat(),
  side: fc.constantFrom('after', 'before'),
  lineBreak: fc.constantFrom('\n', '\r\n'),
});

test('an insertion keeps each getter on its item, and removing it gives the original bytes', async () => {
  const property = fc.asyncProperty(lists, async ({ items, filling, getter, base, place, side, lineBreak }) => {
    const list = filling(items);
    const read = (index: number) => (list.startsWith('List') ? `tags.get(${index})` : `tags[${index}]`);
    const gettersOf = (all: string[]) => all.map((item, at) => getter(item, read(at + base))).join('');
    const imports = list.includes(';') ? 'import java.util.*;\n' : '';
    const source = `${imports}class Doc {\n    ${list}${gettersOf(items)}\n}\n`.replaceAll('\n', lineBreak);
    const at = place % items.length;
    const insertion = { insert: 'Oak', [side]: items[at]! };

    const { output } = await renumber(source, insertion);
    const grown = items.toSpliced(side === 'after' ? at + 1 : at, 0, 'Oak');
    expect(output).toContain(gettersOf(grown).replaceAll('\n', lineBreak));
    expect((await renumber(output, insertion)).changed).toBe(false);
    expect((await renumber(output, { remove: 'Oak' })).output).toBe(source);
  });
  await fc.assert(property, { seed: 20_261, numRuns: 100 });
});
