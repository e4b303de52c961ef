/** ESLint rules that check hooks against their tables. */
import type { ESLint, Linter, Rule } from 'eslint';
import { version } from '../package.json';
import { knownNames } from './rules/known-names.js';
import { markHooks } from './rules/mark-hooks.js';
import { matchingTypes } from './rules/matching-types.js';
import { reachableHooks } from './rules/reachable-hooks.js';
import { usesNames } from './rules/uses-names.js';

interface Plugin extends ESLint.Plugin {
  rules: Record<
    'known-names' | 'mark-hooks' | 'matching-types' | 'reachable-hooks' | 'uses-names',
    Rule.RuleModule
  >;
  configs: { recommended: Linter.Config };
}

const plugin: Plugin = {
  meta: { name: 'each-hooks', version },
  rules: {
    'known-names': knownNames,
    'mark-hooks': markHooks,
    'matching-types': matchingTypes,
    'reachable-hooks': reachableHooks,
    'uses-names': usesNames,
  },
  configs: { recommended: {} },
};

plugin.configs.recommended = {
  name: 'each-hooks/recommended',
  plugins: { 'each-hooks': plugin },
  rules: Object.fromEntries(Object.keys(plugin.rules).map((name) => [`each-hooks/${name}`, 'error'])),
};

export default plugin;
