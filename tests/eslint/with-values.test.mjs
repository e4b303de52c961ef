// Each rule takes a function in withValues for a marked one, whose keys all ask for a value.
import { expect, it } from 'vitest';
import { lint, LOOPS, TYPED } from './support.mjs';

const BASE = "import { withValues } from './base';";
const TABLE = "it.each([{ vat: 0.1 }])('a', () => {});";
const PROVIDED = { 'each-hooks': { provided: ['db'] } };

const messagesOf = (code, config) =>
  lint(code, { languageOptions: TYPED, ...config }).map(({ message }) => message);

it.for([
  `afterEach(withValues(({ db, taxRate }) => {})); ${TABLE}`,
  "it.each([{ vat: 0.1 }])('a', withValues(({ vat, db, taxRate }) => {}));",
  "it('a', withValues(({ db, taxRate }) => {}));",
  "import * as base from './base'; it('a', base.withValues(({ taxRate }) => {}));",
  "import { withValues as given } from './base'; aroundEach(given((run, { taxRate }) => run())); it('a', () => {});",
])('known-names reports an unknown key only beside the provided names: %s', (code) => {
  expect(messagesOf(BASE + code)).toEqual([]);
  expect(messagesOf(BASE + code, { settings: PROVIDED })).toEqual([
    expect.stringContaining('"taxRate" is no row name'),
  ]);
});

it('known-names takes a near name for a provided one, unless it sees the extension', () => {
  const test = "it.each([{ user: 1 }])('a', withValues(({ users }) => {}));";
  const own = (name) =>
    `import { extend } from 'each-hooks'; const { withValues } = extend({ name: 'a', resolve: { ${name}: () => 1 } });`;
  expect(messagesOf(BASE + test)).toEqual([]);
  expect(messagesOf(own('users') + test)).toEqual([]);
  expect(messagesOf(own('db') + test)).toEqual(['"users" is no row name. Did you mean "user"?']);
});

it("known-names leaves someone else's withValues alone", () => {
  expect(
    messagesOf(`const filled = form.withValues(({ taxRate }) => {}); ${TABLE}`, { settings: PROVIDED }),
  ).toEqual([]);
});

it('known-names is not silenced by a loop that cannot declare tests', () => {
  const code = `beforeEach((vet) => {}); ${TABLE} for (const row of rows) { all.push(row); console.log(row); }`;
  expect(messagesOf(code, { settings: LOOPS })).toEqual(['"vet" is no row name. Did you mean "vat"?']);
  expect(messagesOf(code.replace('all.push', 'kit.declare'), { settings: LOOPS })).toEqual([]);
});

it("matching-types compares a hook's type argument with the table", () => {
  const withRow = (type) => `${BASE} beforeEach(withValues<{ vat: ${type} }>(({ vat, db }) => {})); ${TABLE}`;
  expect(messagesOf(withRow('number'))).toEqual([]);
  expect(messagesOf(withRow('string'))).toEqual([
    '"vat" is annotated as `string`, but the table on line 1 gives it `number`.',
  ]);
});

it('uses-names counts a key as a use of the parameter', () => {
  const code = `${BASE} beforeEach(withValues(({ os }) => os)); it.each([['ios', 1]])('a', (os, n) => {});`;
  const rules = { 'no-unused-vars': ['error', { args: 'all' }] };
  expect(messagesOf(code, { rules })).toEqual(["'n' is defined but never used."]);
});
