import { expect, it } from 'vitest';
import { Linter } from 'eslint';
import { LOOPS, NO_BARE_HOOKS, plugin, testRule, TYPESCRIPT } from './support.mjs';

const IMPORT = "import { withArgs } from 'each-hooks';\n";
const TABLE = "it.each([['ios', 17]])('on %s', (platform, version) => {});";
const FN = '(platform: string) => {}';
const HOOK = `beforeEach(${FN});`;
const marked = (callee = 'withArgs') => `beforeEach(${callee}(${FN}));`;

const error = { messageId: 'bare', data: { name: 'platform' } };
const fixed = (code, output, fields) => ({ code, output, errors: [error], ...fields });

/** `«fn»` is what gets marked. */
const bare = (text) => text.replace(/[«»]/g, '');
const withMark = (text) => IMPORT + text.replace('«', 'withArgs(').replace('»', ')');
const marks = (text, fields) => fixed(bare(text), withMark(text), fields);
const suggests = (text) => ({
  code: bare(text),
  errors: [{ ...error, suggestions: [{ messageId: 'mark', output: withMark(text) }] }],
});

const imports = (before, after, callee) =>
  fixed(`${before}${HOOK} ${TABLE}`, `${after}${marked(callee)} ${TABLE}`);

const valid = [
  `${IMPORT}${marked()} ${TABLE}`,
  `${IMPORT}const setUp = withArgs(${FN}); beforeEach(setUp); ${TABLE}`,
  `beforeEach(() => {}); afterEach((finish) => finish()); ${TABLE}`,
  "beforeEach((done) => done()); it.each([1])('a', (n, done) => done());",
  "beforeEach((finish) => finish()); it.each([1])('a', (n, finish) => finish());",
  "beforeEach(({ task }) => {}); it.each([{ task: 1 }])('a', () => {});",
  "beforeEach(({ db }) => {}); it.for([1])('a', (n, { db }) => {});",
  "const dbTest = test.extend({ db: 1 }); beforeEach(({ db }) => {}); dbTest.each([{ db: 1 }])('a', () => {});",
  `describe('a', () => { ${HOOK} }); ${TABLE}`,
  `router.beforeEach(${FN}); ${TABLE}`,
  `${HOOK} flags.for('ann')('checkout', (platform) => {});`,
  "beforeEach((finish) => finish()); it.each(load())('a', (row, finish) => finish());",
  "beforeAll(({}, { name }) => {}); describe.each([{ name: 'a' }])('a', () => {});",
  { code: `import { add } from './a'; ${HOOK} for (const platform of all) add(platform);`, settings: LOOPS },
  `beforeEach(inject([Platform], ${FN})); ${TABLE}`,
  `function render(platform = 'ios') {} beforeEach(render); render('web'); ${TABLE}`,
  `${HOOK} for (const platform of all) it('a', () => {});`,
  { code: `${HOOK} it('a', () => { for (const platform of all) check(platform); });`, settings: LOOPS },
  { code: `${HOOK} ${TABLE}`, settings: NO_BARE_HOOKS },
  { code: `beforeEach((platform) => {}); ${TABLE}`, filename: 'a.test.js' },
];

const invalid = [
  ...['tsx', 'mts', 'cts'].map((end) => marks(`beforeEach(«${FN}»); ${TABLE}`, { filename: `a.${end}` })),
  marks(`afterEach(«async function ({ platform }, done) {}», 500); ${TABLE}`),
  marks(`aroundEach(«(run, _platform) => run()»); ${TABLE}`),
  marks(`function setUp(platform: string) {} beforeEach(«setUp»); ${TABLE}`),
  marks(`beforeEach(fakeAsync(«${FN}»)); ${TABLE}`),
  marks(`beforeAll(«${FN}»); describe.each(rows)('a', (platform) => {});`),
  marks(`beforeEach(«${FN}»); it.each([{ platform: 'ios' }])('a', () => {});`),
  marks(`beforeEach(«${FN}»); for (const platform of all) it('a', () => {});`, { settings: LOOPS }),
  marks(`all.forEach((platform) => describe('a', () => { beforeEach(«${FN}»); }));`, { settings: LOOPS }),
  marks(
    `import { beforeEach } from '@jest/globals'; beforeEach(«(context) => {}»); it.each([1])('a', (context) => {});`,
    {
      errors: [{ ...error, data: { name: 'context' } }],
    },
  ),
  marks(`beforeEach(«${FN}»); const add = () => it('a', () => {}); for (const platform of all) add();`, {
    settings: LOOPS,
  }),
  // Which tables a helper's hook meets depends on who calls it.
  suggests(`function useDevice() { beforeEach(«${FN}»); } ${TABLE}`),

  imports(IMPORT, IMPORT),
  imports("import { extend } from 'each-hooks';", "import { extend, withArgs } from 'each-hooks';"),
  ...[
    ["import { withArgs as named } from 'each-hooks';", 'named'],
    ["import * as hooks from 'each-hooks';", 'hooks.withArgs'],
    ["import hooks = require('each-hooks');", 'hooks.withArgs'],
    ["const { withArgs } = require('each-hooks');", 'withArgs'],
  ].map(([line, callee]) => imports(line, line, callee)),
  imports(
    "import type { TestInfo } from 'each-hooks';",
    `${IMPORT}import type { TestInfo } from 'each-hooks';`,
  ),
  imports(
    'const withArgs = 1;',
    "import { withArgs as withArgs2 } from 'each-hooks';\nconst withArgs = 1;",
    'withArgs2',
  ),
  imports('/** @jest-environment jsdom */\n', `/** @jest-environment jsdom */\n${IMPORT}`),
  imports('// @ts-expect-error\n', `${IMPORT}// @ts-expect-error\n`),
  imports('"use strict";\r\n', '"use strict";\r\nimport { withArgs } from "each-hooks";\r\n'),
];

testRule('mark-hooks', TYPESCRIPT, { valid, invalid }, { filename: 'a.test.ts' });

it('marks any number of hooks with one import', () => {
  const config = [plugin.configs.recommended, { files: ['*.ts'], languageOptions: TYPESCRIPT }];
  const { output, messages } = new Linter().verifyAndFix(HOOK.repeat(30) + TABLE, config, 'a.ts');
  expect(output).toBe(IMPORT + marked().repeat(30) + TABLE);
  expect(messages).toEqual([]);
});
