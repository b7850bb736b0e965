import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the bottom up: a folder of src/ imports only from those before it. */
const LAYERS = ['source', 'syntax', 'edit', 'types', 'api', 'runner', 'report', 'cli'];

const forbidImports = (regex, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] });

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
  ...LAYERS.slice(0, -1).map((layer, index) => ({
    files: [`src/${layer}/**`],
    rules: forbidImports(
      `^(\\.\\./)+(${LAYERS.slice(index + 1).join('|')})/`,
      'A stage imports only from those under it.',
    ),
  })),
  {
    files: ['transforms/**'],
    rules: forbidImports('/src/', "Built-in transforms use only the public API: 'jvmshift'."),
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
