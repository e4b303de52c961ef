import { describe } from 'vitest';
import { ESPREE, LOOPS, NO_BARE_HOOKS, PARSERS, testRule, TYPESCRIPT } from './support.mjs';

const IMPORT = "import { extend, withArgs } from 'each-hooks';";
const TABLE = "it.each([['ios', 17]])('on %s', (platform, version) => {});";
const TYPO = 'beforeEach((platfrom) => start(platfrom));';

function typo(code, { name = 'platfrom', meant = 'platform', output, ...rest } = {}) {
  const data = { name, meant };
  const suggestions = [{ messageId: 'rename', data, output: output ?? code.replaceAll(name, meant) }];
  return { code, errors: [{ messageId: 'unknown', data, suggestions }], ...rest };
}

const renamed = (hook, fixed, fields) => typo(`${hook} ${TABLE}`, { output: `${fixed} ${TABLE}`, ...fields });

const rightNames = [
  `beforeEach((version, platform) => {}); ${TABLE}`,
  `beforeEach((_platform, { version }, testInfo) => {}); ${TABLE}`,
  `beforeEach((browser) => {}); ${TABLE}`,
  "beforeEach((d) => d()); it.each([1])('%s', (a) => {});",
  "beforeEach((done) => done()); it.each([1])('%s', (none) => {});",
  "beforeEach(({ task }) => {}); it.each([1])('%s', (mask) => {});",
  "beforeEach((testInfo) => {}); it.each([1])('%s', (testInfos) => {});",
  "aroundEach((run) => run()); it.each([1])('%s', (runs) => {});",
  `beforeEach((platform, platforms = []) => {}); ${TABLE}`,
  `${TYPO} ${TABLE} it.each([{ platfrom: 1 }])('has the key', () => {});`,
  TYPO,
];

const noRowHooks = [
  `describe('a', () => { ${TYPO} it('b', () => {}); }); ${TABLE}`,
  `beforeAll((platfrom) => {}); ${TABLE}`,
  `router.beforeEach((platfrom) => {}); ${TABLE}`,
  `function beforeEach(fn) {} ${TYPO} ${TABLE}`,
  `function render({ platfrom } = {}) {} beforeEach(render); render({}); ${TABLE}`,
  `${TYPO} for (const platform of ['ios']) it('a', () => {});`,
  { code: `${TYPO} ${TABLE}`, settings: NO_BARE_HOOKS },
];

const providers = [
  `${IMPORT} extend({ name: 'a', resolve: { platfrom: () => 1 } }); ${TYPO} ${TABLE}`,
  `${IMPORT} extend({ name: 'a', resolve: (parameter) => providers[parameter.name] }); ${TYPO} ${TABLE}`,
  `${IMPORT} extend({ name: 'a', resolve: { ...providers } }); ${TYPO} ${TABLE}`,
  `${IMPORT} extend({ name: 'a', extensions: [other] }); ${TYPO} ${TABLE}`,
  `${IMPORT} import { browser } from './browser'; extend(browser); ${TYPO} ${TABLE}`,
  `const { extend: add } = require('each-hooks'); add({ resolve: { platfrom() {} } }); ${TYPO} ${TABLE}`,
  `const dbTest = test.extend({ platfrom: 1 }); beforeEach(({ platfrom }) => {}); ${TABLE}`,
  `import { it } from './fixtures'; beforeEach(({ platfrom }) => {}); ${TABLE}`,
  { code: `${TYPO} ${TABLE}`, options: [{ provided: ['platfrom'] }] },
];

const helpers = [
  `import { useBrowser } from './browser'; useBrowser(); ${TYPO} ${TABLE}`,
  `import { useBrowser } from './browser'; const browser = await useBrowser(); ${TYPO} ${TABLE}`,
  `import { use } from './a'; function setUp() { use(); } describe('a', setUp); ${TYPO} ${TABLE}`,
  `import { use } from './a'; const one = () => use(), two = () => one(); (() => two())(); ${TYPO} ${TABLE}`,
  `import './providers'; ${TYPO} ${TABLE}`,
  `require('./providers'); ${TYPO} ${TABLE}`,
  `useBrowser(); ${TYPO} ${TABLE}`,
  `export function useDevice() { ${TYPO} } ${TABLE}`,
  `function more() { it.each([1])('b', (platfrom) => {}); } describe('a', () => { ${TYPO} ${TABLE} more(); });`,
  `beforeEach(inject([Platform], (platfrom) => {})); ${TABLE}`,
  `beforeEach(withServer((platfrom) => {})); ${TABLE}`,
];

const unreadableRows = [
  `import { rows } from './rows'; ${TYPO} it.each(rows)('a', ({ platform }) => {});`,
  `${TYPO} it.each(load())('a', ({ platform }) => {});`,
  `${TYPO} it.each([{ platform: 1, ...others }])('a', () => {});`,
  `${TYPO} it.each([{ platform: 1, [key]: 2 }])('a', () => {});`,
  `${TYPO} it.each([{ platform: 1 }, row])('a', () => {});`,
  `const rows = [{ platform: 1 }]; rows.push(load()); ${TYPO} it.each(rows)('a', () => {});`,
  `let rows = [{ platform: 1 }]; rows = load(); ${TYPO} it.each(rows)('a', () => {});`,
  `import { check } from './check'; ${TYPO} ${TABLE} it.each([[1, 2]])('a', check);`,
  { code: `${TYPO} for (const { platform } of load()) it('a', () => {});`, settings: LOOPS },
];

const tables = [
  TABLE,
  "test.concurrent.for([{ platform: 'ios' }])('a', () => {});",
  "it.each([[{ platform: 'ios' }]])('a', () => {});",
  "it.each`\nplatform | version\n${'ios'} | ${17}`('a', () => {});",
  "const base = { platform: 1 }, rows = [{ ...base }]; it.each([...rows])('a', () => {});",
  "describe.each(['ios'])('%s', (_platform) => { it('a', () => {}); });",
  "const cases = it.each(['ios']); function check(platform) {} cases('a', check);",
].map((table) => typo(`${TYPO} ${table}`));

const loops = [
  "for (const [platform] of [['ios']]) it('a', () => {});",
  "for (const platform in devices) it('a', () => {});",
  "for (let platform = 0; platform < 2; platform++) it('a', () => {});",
  "for (const device of [{ platform: 'ios' }]) describe('a', () => {});",
  "['ios'].forEach((platform) => it('a', () => {}));",
].map((loop) => typo(`${TYPO} ${loop}`, { settings: LOOPS }));

const hooks = [
  typo(`afterEach(function ({ platfrom }) {}); ${TABLE}`),
  typo(`beforeEach((version, _platfrom = 'ios') => {}); ${TABLE}`),
  typo(`import { test } from 'vitest'; test.aroundEach((run, platfrom) => run()); ${TABLE}`),
  typo(`import { beforeEach as setUp } from '@jest/globals'; setUp((platfrom) => {}); ${TABLE}`),
  typo(`function setUp(platfrom) { start(platfrom); } beforeEach(setUp); afterEach(setUp); ${TABLE}`),
  typo(`beforeEach(fakeAsync((platfrom) => {})); ${TABLE}`),
  typo(`${IMPORT} beforeEach(withArgs((platfrom) => start(platfrom))); ${TABLE}`, {
    settings: NO_BARE_HOOKS,
  }),
  typo(`describe.each(['ios'])('%s', (platform) => { beforeAll((platfrom) => {}); it('a', () => {}); });`),
  typo(`${IMPORT} describe.each(['ios'])('%s', (platform) => { it('a', withArgs((platfrom) => {})); });`),
  typo(
    `${IMPORT} describe.each(['ios'])('%s', (platform) => it.each([1])('a', withArgs((n, platfrom) => {})));`,
  ),
  typo(`before('starts', (platfrom) => {}); for (const platform of ['ios']) context('a', () => {});`, {
    settings: LOOPS,
  }),
  typo("import { beforeEach } from 'vitest'; beforeEach((done) => {}); it.each([1])('a', (zone) => {});", {
    name: 'done',
    meant: 'zone',
  }),
];

const besideOtherCode = [
  `${IMPORT} extend({ name: 'a', resolve: { browser: () => 1 } });`,
  `${IMPORT} describe('other', () => { extend(unknown); it.each(load())('a', () => {}); }); describe('this', () => { HOOK });`,
  "import { start } from './app'; import fs from 'node:fs'; const text = fs.readFileSync('a'); jest.mock('./app');",
  "import { run } from './app'; it('runs', () => { run(); });",
  "import { run } from './app'; it('runs', fakeAsync(() => { run(); })); afterEach(fakeAsync(() => run()));",
  "import { run } from './app'; function check() { run(); } it('runs', check); it('too', () => check());",
  `${IMPORT} import { run } from './app'; const tearDown = withArgs(() => run()); afterEach(tearDown);`,
  `${IMPORT} import { launch } from './app'; extend({ name: 'a', resolve: { browser: () => launch() } });`,
].map((code) =>
  typo(code.includes('HOOK') ? code.replace('HOOK', TYPO + TABLE) : `${code} ${TYPO} ${TABLE}`),
);

const suggestions = [
  renamed(
    'beforeEach((platfrom) => f({ platfrom }));',
    'beforeEach((platform) => f({ platfrom: platform }));',
  ),
  renamed('beforeEach(({ platfrom: os }) => f(os));', 'beforeEach(({ platform: os }) => f(os));'),
  renamed('beforeEach(({ platfrom = 1 }) => platfrom);', 'beforeEach(({ platform = 1 }) => platform);'),
  renamed(
    'let platform; beforeEach((platfrom) => { platform = platfrom; });',
    'let platform; beforeEach((_platform) => { platform = _platform; });',
  ),
  typo("beforeEach((clas) => clas); it.each([{ class: 1 }])('a', () => {});", {
    name: 'clas',
    meant: 'class',
    output: "beforeEach((_class) => _class); it.each([{ class: 1 }])('a', () => {});",
  }),
  {
    code: "beforeEach((userId) => {}); it.each([{ 'user-id': 1 }])('a', () => {});",
    errors: [{ message: '"userId" is no row name. Did you mean "user-id"?', column: 13, suggestions: [] }],
  },
];

describe.for(PARSERS)('with %s', ([, languageOptions]) => {
  testRule('known-names', languageOptions, {
    valid: [...rightNames, ...noRowHooks, ...providers, ...helpers, ...unreadableRows],
    invalid: [...tables, ...loops, ...hooks, ...besideOtherCode, ...suggestions],
  });
});

describe("with the project's provided names", () => {
  const VAT = "it.each([[0.1], [0.2]])('%s', (vat) => {});";
  const HOOK = 'beforeEach(withArgs((taxRate) => {}));';
  const absent = (code, rows = 'The row names are "vat".') => ({
    code: `${IMPORT} ${code}`,
    errors: [{ message: `"taxRate" is no row name and is not in the setting "provided". ${rows}` }],
  });
  const valid = [
    `beforeEach(withArgs((vat, users, { _db }, testInfo, done) => {})); ${VAT}`,
    `extend({ name: 'a', extensions: [{ name: 'b', resolve: { taxRate: () => 1 } }] }); ${HOOK} ${VAT}`,
    `${HOOK} it.each(load())('a', (row) => {});`,
    `export function useTax() { ${HOOK} } ${VAT}`,
    HOOK,
    `import { behavesLikeACart } from './shared'; ${HOOK} behavesLikeACart();`,
    "import { inEachCountry } from './shared'; inEachCountry(() => it('a', withArgs((taxRate) => {})));",
    `beforeEach((finish) => finish()); ${VAT}`,
    `beforeEach((anything) => {}); it('a', withArgs((db) => {}));`,
    `import { it } from './fixtures'; beforeEach(({ taxRate }) => {}); ${VAT}`,
  ].map((code) => `${IMPORT} ${code}`);
  const invalid = [
    absent(`${HOOK} ${VAT}`),
    absent(`beforeEach((taxRate) => {}); ${VAT}`),
    absent(`afterEach(({ vat, taxRate = 0 }) => {}); ${VAT}`),
    absent(
      `import './base'; import { base, useShop } from './shop'; extend(base); useShop(); ${HOOK} ${VAT}`,
    ),
    absent("it.each([0.1])('%s', withArgs((vat, db, taxRate) => {}));"),
    absent("it('a', withArgs((db, taxRate) => {}));", 'There is no row here.'),
    absent(`${HOOK} it('a', () => {});`, 'There is no row here.'),
    {
      code: `${IMPORT} it('a', withArgs((usres) => usres));`,
      errors: [
        {
          message: '"usres" is no row name and is not provided. Did you mean "users"?',
          suggestions: [{ messageId: 'rename', output: `${IMPORT} it('a', withArgs((users) => users));` }],
        },
      ],
    },
  ];
  testRule(
    'known-names',
    ESPREE,
    { valid, invalid },
    { settings: { 'each-hooks': { provided: ['db', 'users'] } } },
  );
});

describe('in TypeScript', () => {
  testRule('known-names', TYPESCRIPT, {
    invalid: [
      typo(`beforeEach(function (this: Context, platfrom?: string) { return platfrom!; }); ${TABLE}`),
      typo(`beforeEach(({ platfrom }: { platfrom: string }) => platfrom); ${TABLE}`),
      typo(`const rows = [{ platform: 1 }] as const satisfies Row[]; ${TYPO} it.each(rows)('a', () => {});`),
    ],
  });
});
