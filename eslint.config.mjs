import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['dist', '.tmp', '__fixtures__/*/', 'tests/stored/*/', '**/target', '**/each-hooks-report']),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    ignores: ['examples/**', 'tests/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['examples/**', 'tests/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // A case names values for its hooks alone, and gets `log` and `sleep` from the header that runs it.
    files: ['tests/e2e/cases/**'],
    languageOptions: { globals: { ...globals.mocha, ...globals.vitest, log: 'readonly', sleep: 'readonly' } },
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      'no-empty-pattern': 'off',
    },
  },
);
