import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports go one way; docs/architecture.md has the order. The bundler checks those between modules. */
const mayNotImport = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  { ignores: ['generated', 'build', 'dist'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowBoolean: true, allowNullish: true },
      ],
      // wx passes ids and flags as plain numbers, to be compared with its enums' members.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      // Bind gives a method its `this`.
      '@typescript-eslint/unbound-method': 'off',
      // Overloads mirror wxPython's, parameter names included.
      '@typescript-eslint/unified-signatures': 'off',
      // `using` needs a name even for an object that acts just by existing.
      '@typescript-eslint/no-unused-vars': ['error', { ignoreUsingDeclarations: true }],
    },
  },
  mayNotImport(
    ['src/core/{runtime,values}/*.ts'],
    '^\\.\\./(?!runtime/|values/)',
    'The runtime lies below the generated classes.',
  ),
  mayNotImport(['samples/**', 'bench/**'], '/(src|generated|dist)/', 'Use only the public API.'),
  {
    files: ['samples/**/*.ts'],
    rules: {
      // A handler that makes one call reads best on one line.
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
);
