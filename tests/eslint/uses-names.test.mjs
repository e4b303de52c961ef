import typescript from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import { ESPREE, lint, LOOPS, NO_BARE_HOOKS, testRule, TYPESCRIPT } from './support.mjs';

const IMPORT = "import { withArgs } from 'each-hooks';";
const HOOK = 'beforeEach((platform) => start(platform));';
const TABLE = "it.each(rows)('a', (platform) => {});";

/** Each has a `platform` that only a hook uses. */
const used = [
  `${HOOK} ${TABLE}`,
  `${TABLE} afterEach(({ platform: os }) => stop(os));`,
  `beforeEach((_platform) => start(_platform)); ${TABLE}`,
  `${HOOK} it.each(rows)('a', ({ device: [platform = 'ios'] }) => {});`,
  `${HOOK} function check(platform) {} it.each(rows)('a', check);`,
  `${HOOK} it.each(rows)('a', fakeAsync((platform) => {}));`,
  `beforeAll((platform) => start(platform)); describe.each(rows)('a', (platform) => {});`,
  `describe.each(rows)('a', (platform) => { ${HOOK} });`,
  `${IMPORT} beforeEach(withArgs(({ ...row }) => start(row))); ${TABLE}`,
  `${IMPORT} describe.each(rows)('a', (platform) => { it('b', withArgs((platform) => start(platform))); });`,
  `function useDevice() { ${HOOK} } describe('a', () => { useDevice(); ${TABLE} });`,
  `${HOOK} scenario.each(rows)('a', (platform) => {});`,
  `setUp((platform) => start(platform)); ${TABLE}`,
  `beforeEach(retry((platform) => start(platform))); ${TABLE}`,
  { code: `${HOOK} for (const [platform] of rows) it('a', () => {});`, settings: LOOPS },
  { code: `${HOOK} for (var platform in rows) it('a', () => {});`, settings: LOOPS },
  { code: `${HOOK} rows.forEach((platform) => it('a', () => {}));`, settings: LOOPS },
].map((item) => (item.code ? item : { code: item }));

const unused = [
  ['version', `${HOOK} it.each(rows)('a', (platform, version) => {});`],
  ['platform', `describe('a', () => { ${HOOK} }); describe('b', () => { ${TABLE} });`],
  ['platform', `beforeEach((platform) => {}); it.each(rows)('a', (platform) => start(platform));`],
  ['platform', `${IMPORT} it.each(rows)('a', withArgs((platform) => {}));`],
  ['done', "beforeEach((done) => done()); it.each(rows)('a', (done) => {});"],
  ['platform', `${HOOK} for (const platform of rows) it('a', () => {});`],
  ['platform', `${HOOK} ${TABLE}`, NO_BARE_HOOKS],
];

testRule('uses-names', ESPREE, { valid: used });

describe.for([
  ['no-unused-vars', ESPREE],
  ['@typescript-eslint/no-unused-vars', TYPESCRIPT],
])('with %s', ([rule, languageOptions]) => {
  function unusedIn(code, settings = {}, rules = {}) {
    const plugins = { '@typescript-eslint': typescript.plugin };
    const config = { languageOptions, plugins, settings, rules: { [rule]: 'error', ...rules } };
    return lint(code, config, 'a.test.js').map(({ message }) => /^'(\w+)' is/.exec(message)?.[1] ?? message);
  }

  it.for(used.map(({ code, settings }) => [code, settings]))(
    'counts it as used in %s',
    ([code, settings]) => {
      expect(unusedIn(code, settings, { 'each-hooks/uses-names': 'off' })).toEqual(['platform']);
      expect(unusedIn(code, settings)).toEqual([]);
    },
  );

  it.for(unused)('leaves %s unused in %s', ([name, code, settings]) => {
    expect(unusedIn(code, settings)).toEqual([name]);
  });
});
