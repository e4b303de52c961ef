import { join } from 'node:path';
import { Linter, RuleTester } from 'eslint';
import { parser } from 'typescript-eslint';
import { describe, it } from 'vitest';
import plugin from '../../dist/eslint-plugin.mjs';

Object.assign(RuleTester, { describe, it, itOnly: it.only });

export { plugin };

export const LOOPS = { 'each-hooks': { loops: true } };
export const NO_BARE_HOOKS = { 'each-hooks': { bareHooks: false } };

const project = join(import.meta.dirname, 'project');

/** A file of the project, whose text each test replaces. */
export const TYPED_FILE = join(project, 'linted.ts');

/** The `languageOptions` of each way to parse. */
export const ESPREE = { parserOptions: { ecmaFeatures: { jsx: true } } };
export const TYPESCRIPT = { parser };
export const TYPED = {
  parser,
  // A single run, which the parser infers in CI, would read the file from disk.
  parserOptions: { project: true, tsconfigRootDir: project, disallowAutomaticSingleRunInference: true },
};

export const PARSERS = Object.entries({ espree: ESPREE, 'typescript-eslint': TYPESCRIPT });

/** A case is its code or an object. `defaults` go into each. */
export function testRule(name, languageOptions, { valid = [], invalid = [] }, defaults = {}) {
  const complete = (item) => ({ ...defaults, ...(typeof item === 'string' ? { code: item } : item) });
  new RuleTester({ languageOptions }).run(name, plugin.rules[name], {
    valid: valid.map(complete),
    invalid: invalid.map(complete),
  });
}

/** The messages of the recommended rules, and of any that `config` adds. */
export function lint(code, config, filename = TYPED_FILE) {
  const linterOptions = { reportUnusedDisableDirectives: false };
  const files = ['**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}'];
  return new Linter().verify(
    code,
    [plugin.configs.recommended, { files, linterOptions, ...config }],
    filename,
  );
}
