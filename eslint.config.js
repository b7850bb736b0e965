import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/lint/layers.mjs';
import { noFolderCycles } from './scripts/lint/no-folder-cycles.mjs';

/** From the bottom up: each imports only from those before it. */
const LAYERS = [
  'src/source',
  'src/syntax',
  'src/edit',
  'src/project',
  'src/types',
  'src/analysis',
  'src/patterns',
  'src/api',
  'src/verify',
  'src/runner',
  ['src/commands', 'transforms'],
  'src/report',
  'src/config',
  'src/*',
  ['src/testing', 'src/lsp'],
  'src/cli',
];

/** The only folders that may be part of a cycle. Those beside them, such as types/algebra, may not join it. */
const RECURSIVE = [
  // The type of an expression needs those of its calls and names, and they need the types of expressions.
  'src/types/calls',
  'src/types/groovy',
  'src/types/java',
  'src/types/scopes',
  // A linked class includes the members that Lombok and Groovy generate, and generating them links their types.
  'src/project/generated',
  'src/project/link',
  // The methods of Node and Collection are implemented here, in terms of nodes and collections.
  'src/api/structure',
];

const MACHINE = 'Read through project/machine.ts, or the cache cannot tell that an answer is out of date.';

export default typescript.config(
  { ignores: ['dist', 'grammars/*/src/tree_sitter'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs', 'grammars/**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['grammars/**/*.js'],
    languageOptions: {
      globals: Object.fromEntries(
        'alias blank choice field grammar optional prec repeat repeat1 reserved seq sym token'
          .split(' ')
          .map((name) => [name, 'readonly']),
      ),
    },
  },
  {
    files: ['src/**', 'transforms/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
      'no-console': 'error',
    },
  },
  {
    files: ['src/**/*.ts', 'transforms/**/*.ts'],
    plugins: { layout: { rules: { layers, 'no-folder-cycles': noFolderCycles } } },
    rules: {
      'layout/layers': ['error', LAYERS],
      'layout/no-folder-cycles': ['error', { layered: ['src'], recursive: RECURSIVE }],
    },
  },
  {
    files: ['src/project/**'],
    // zip.ts reads the jars that its callers have noted, and the data that ships with jvmshift.
    ignores: ['src/project/machine.ts', 'src/project/binary/zip.ts'],
    rules: {
      'no-restricted-imports': ['error', { paths: ['node:fs', 'node:os'].map((name) => ({ name, message: MACHINE })) }],
      'no-restricted-properties': ['error', { object: 'process', property: 'env', message: MACHINE }],
    },
  },
  {
    files: ['transforms/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: String.raw`Literal.source[value=/\u002Fsrc\u002F/]`,
          message: "Built-in transforms use only the public API: 'jvmshift'.",
        },
      ],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
