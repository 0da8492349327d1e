import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const readonly = (...names) => Object.fromEntries(names.map((name) => [name, 'readonly']));

export default tseslint.config(
  {
    ignores: [
      'closure',
      'third_party',
      'dist',
      'docs/api',
      'site',
      'test/build/golden/out',
      'closure.externs.js',
      'examples/*/build',
    ],
  },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: {globals: {...globals.browser, ...globals.node, ...readonly('goog')}},
    rules: {'@typescript-eslint/no-unused-vars': ['error', {argsIgnorePattern: '^_'}]},
  },
  {
    files: ['**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': [
        'error',
        {allowArgumentsExplicitlyTypedAsAny: true},
      ],
    },
  },
  {
    // These mirror Closure's API, which has `?`, `Function`, parameters that only the compiler
    // reads, and functions that count their arguments.
    files: ['src/{base,bootstrap,goog}/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', {args: 'none'}],
      'prefer-rest-params': 'off',
      'prefer-spread': 'off',
    },
  },
  {
    // eslint-suppressions.json counts the casts that are left. The lint fails when a count is too
    // high as well as too low, so the file only shrinks: run `eslint . --prune-suppressions`.
    files: ['src/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: ':matches(TSAsExpression, TSTypeAssertion) > TSAnyKeyword.typeAnnotation',
          message: 'Cast to the type that the value has, not to any.',
        },
        {
          selector: "TSAsExpression > TSAsExpression[typeAnnotation.type='TSUnknownKeyword']",
          message: 'A cast through unknown checks as little as a cast to any.',
        },
      ],
    },
  },
  {files: ['test/types/**'], rules: {'@typescript-eslint/no-explicit-any': 'off'}},
  {files: ['examples/links/**'], languageOptions: {globals: readonly('links')}},
  {
    // ESLint does not see a type that only JSDoc uses.
    files: ['examples/**'],
    rules: {'@typescript-eslint/no-unused-vars': ['error', {varsIgnorePattern: '^[A-Z]'}]},
  },
  {files: ['src/bootstrap/**'], rules: {'@typescript-eslint/no-require-imports': 'off'}},
  {
    files: ['conformance/**', 'test/**'],
    languageOptions: {
      globals: {
        ...globals.jasmine,
        ...readonly('throwUnless', 'original', 'ours', 'CONFORMANCE_TARGET'),
      },
    },
    rules: {'no-sparse-arrays': 'off'},
  },
);
