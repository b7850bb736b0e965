import fc from 'fast-check';
import type { Language, Node } from 'jvmshift';
import { describe, expect, it } from 'vitest';
import { withTree } from '../../src/syntax/tree.js';
import { edited } from './editing.js';

const RUNS = { seed: Number(process.env.PROPERTY_SEED ?? 20), numRuns: Number(process.env.PROPERTY_RUNS ?? 20) };

/** Items are named i0, i1, … and new ones n0, n1, …, whatever their kind. */
interface Kind {
  name: string;
  languages: Language[];
  open: string;
  close: string;
  item(name: string, language: Language): string;
  /** What may stand between two items; `#` is the name of the one before. */
  gaps: string[];
  ends: string[];
  /** A new item may bring parentheses, which then stay. */
  isAmbiguous?: true;
}

const BOTH: Language[] = ['java', 'groovy'];
const COMMAS = [', ', ',', ',\n    ', ', // about #\n    ', ' /* about # */, ', ',\n    // heading\n    ', ',\n\n    '];
const LINES = ['\n    ', '\n\n    ', ' // about #\n    ', '\n    // heading\n    '];
const semicolon = (language: Language) => (language === 'java' ? ';' : '');
const same = (name: string) => name;
const KINDS: Kind[] = [
  {
    name: 'arguments',
    languages: BOTH,
    open: 'Object o = f(',
    close: ');',
    item: same,
    gaps: [...COMMAS, '\n    , '],
    ends: ['', '\n  ', ' // last\n  '],
  },
  {
    name: 'command arguments',
    languages: ['groovy'],
    open: 'def m() {\n  f ',
    close: '\n  }',
    item: same,
    gaps: COMMAS,
    ends: ['', ' // last'],
  },
  {
    name: 'command arguments that need parentheses',
    languages: ['groovy'],
    open: 'def m() {\n  f ',
    close: '\n  }',
    item: (name) => (name === 'i0' ? name : `[${name}]`),
    gaps: COMMAS,
    ends: ['', ' // last'],
    isAmbiguous: true,
  },
  {
    name: 'parameters',
    languages: BOTH,
    open: 'void m(\n    ',
    close: ') {}',
    item: (name) => `int ${name}`,
    gaps: COMMAS,
    ends: ['', '\n  '],
  },
  {
    name: 'array elements',
    languages: ['java'],
    open: 'int[] o = {\n    ',
    close: '};',
    item: same,
    gaps: COMMAS,
    ends: ['', ',\n  ', ', // last\n  ', ' // last\n  '],
  },
  {
    name: 'map entries',
    languages: ['groovy'],
    open: 'def o = [',
    close: ']',
    item: (name) => `${name}: 1`,
    gaps: COMMAS,
    ends: ['', ',', ',\n  '],
  },
  {
    name: 'enum constants',
    languages: BOTH,
    open: 'enum E {\n    ',
    close: '\n  }',
    item: same,
    gaps: COMMAS,
    ends: ['', ',', ';', ' // last', ';\n    int f;'],
  },
  {
    name: 'declarators',
    languages: BOTH,
    open: 'int ',
    close: ';',
    item: (name) => `${name} = 1`,
    gaps: COMMAS,
    ends: [''],
  },
  {
    name: 'interfaces',
    languages: BOTH,
    open: 'class B implements ',
    close: ' {}',
    item: same,
    gaps: COMMAS,
    ends: [''],
  },
  {
    name: 'statements',
    languages: BOTH,
    open: 'void m() {\n    ',
    close: '\n  }',
    item: (name, language) => `${name}()${semicolon(language)}`,
    gaps: LINES,
    ends: ['', ' // last'],
  },
  {
    name: 'statements on a line',
    languages: ['java'],
    open: 'void m() { ',
    close: ' }',
    item: (name) => `${name}();`,
    gaps: [' ', '\n    '],
    ends: [''],
  },
  {
    name: 'statements on a line',
    languages: ['groovy'],
    open: 'void m() { ',
    close: ' }',
    item: (name) => `${name}()`,
    gaps: ['; ', '\n    '],
    ends: [''],
  },
  {
    name: 'members',
    languages: BOTH,
    open: 'class B {\n    ',
    close: '\n  }',
    item: (name) => `void ${name}() {}`,
    gaps: [...LINES, '\n\n    /** Doc. */\n    '],
    ends: ['', '\n'],
  },
  {
    name: 'annotations',
    languages: BOTH,
    open: '',
    close: 'int f;',
    item: (name) => `@${name}`,
    gaps: [' ', '\n  ', ' // about #\n  '],
    ends: [' ', '\n  '],
  },
];

const HEAD = 'class A {\n  int before  =  1;\n  ';
const TAIL = '\n  int after  =  2;\n}\n';

function sources(kind: Kind, language: Language) {
  return fc
    .record({
      gaps: fc.array(fc.constantFrom(...kind.gaps), { maxLength: 4 }),
      end: fc.constantFrom(...kind.ends),
      crlf: fc.boolean(),
    })
    .map(({ gaps, end, crlf }) => {
      const items = [...gaps, end].map(
        (gap, index) => kind.item(`i${index}`, language) + gap.replace('#', `it${index}`),
      );
      const lines = (text: string) => (crlf ? text.replaceAll('\n', '\r\n') : text);
      return { source: lines(HEAD + kind.open + items.join('') + kind.close + TAIL), count: items.length, lines };
    });
}

function itemNamed(root: Node, name: string, kind: Kind): Node {
  let node = root.occurrences(name)[0]!;
  const text = kind.item(name, root.language);
  while (!node.text.startsWith(text)) node = node.parent!;
  return node;
}

const namesIn = (text: string) => text.match(/\b[in]\d+\b/g) ?? [];
const errorIn = (text: string, language: Language) => withTree(text, language, (tree) => tree.error?.message);
const actions = fc.record({
  index: fc.nat(4),
  action: fc.constantFrom('remove', 'remove', 'insertBefore', 'insertAfter'),
});

describe.each(KINDS.flatMap((kind) => kind.languages.map((language) => ({ ...kind, language }))))(
  '$name in $language',
  (kind) => {
    const { language } = kind;

    it('end up in order, the rest stays, and any one change parses', () =>
      fc.assert(
        fc.asyncProperty(
          sources(kind, language),
          fc.array(actions, { maxLength: 7 }),
          async ({ source, count, lines }, steps) => {
            const model = Array.from({ length: count }, (_, index) => ({
              insertBefore: [] as string[],
              own: [`i${index}`],
              insertAfter: [] as string[],
            }));
            let alone: string[] = [];
            const output = await edited(language, source, (_, { node: root }) => {
              steps.forEach(({ index, action }, step) => {
                const [slot, node] = [model[index % count]!, itemNamed(root, `i${index % count}`, kind)];
                const isGone =
                  kind.name === 'declarators' && model.every((each) => Object.values(each).flat().length === 0);
                if (isGone) return;
                if (action === 'remove') [slot.own] = [[], node.remove()];
                else slot[action].push((node[action](kind.item(`n${step}`, language)), `n${step}`));
              });
              alone = root.editor.changes.map((change) => root.editor.render([change]));
            });
            expect(namesIn(output)).toEqual(model.flatMap((slot) => Object.values(slot).flat()));
            expect(output.startsWith(lines(HEAD.trimEnd())) && output.endsWith(lines(TAIL)), output).toBe(true);
            expect(output.replaceAll(lines('\n'), '')).not.toMatch(/[\r\n]/);
            for (const text of alone) expect(errorIn(text, language), text).toBeUndefined();
          },
        ),
        RUNS,
      ));

    if (kind.isAmbiguous) return;
    it('are as they were once a new one is removed again', () =>
      fc.assert(
        fc.asyncProperty(
          sources(kind, language),
          fc.nat(4),
          fc.constantFrom('insertBefore', 'insertAfter'),
          async ({ source, count }, index, action) => {
            const longer = await edited(language, source, (_, root) =>
              itemNamed(root.node, `i${index % count}`, kind)[action](kind.item('n0', language)),
            );
            expect(await edited(language, longer, (_, root) => itemNamed(root.node, 'n0', kind).remove()), longer).toBe(
              source,
            );
          },
        ),
        RUNS,
      ));
  },
);
