// The first comment of each example in docs/rules says whether it is reported, and with what.
import { expect, it } from 'vitest';
import { readDoc } from '../support/docs.mjs';
import { lint, plugin, TYPED } from './support.mjs';

const IMPORT = "import { withArgs } from 'each-hooks'; ";

it.for(Object.keys(plugin.rules))('the examples for %s hold', (name) => {
  expect(readDoc('docs/eslint.md')).toContain(`(rules/${name}.md)`);
  const page = readDoc(`docs/rules/${name}.md`);
  const examples = [...page.matchAll(/^```[jt]s\n(\/\/ (?:Correct|Reported: (.*))\n[^]*?)^```/gm)];
  expect(examples).toHaveLength(2);
  const rules = name === 'uses-names' ? { 'no-unused-vars': 'error', 'each-hooks/mark-hooks': 'off' } : {};
  if (name === 'known-names') rules['each-hooks/mark-hooks'] = 'off';
  for (const [, code, message] of examples) {
    const whole = code.includes('withArgs(') && !code.includes('import') ? IMPORT + code : code;
    const messages = lint(whole, { languageOptions: TYPED, rules }).map((found) => found.message);
    expect(messages).toEqual(message ? [expect.stringContaining(message)] : []);
  }
});
