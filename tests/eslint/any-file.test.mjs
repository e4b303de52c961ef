// The rules together: on the project's own test files, on odd code, and with bad settings.
import { describe, expect, it } from 'vitest';
import { cases } from '../support/case-files.mjs';
import { fixtures } from '../support/fixtures.mjs';
import { ESPREE, lint, LOOPS, TYPED, TYPESCRIPT } from './support.mjs';

const HOOK = 'beforeEach((platform: string, { version }: { version: number }, platfrom) => {});';
const TABLE = "it.each([['ios', 17]])('a', (platform, version) => {});";

const ODD = [
  '',
  'it.each()(); it.each(); it.each``(); it.for([])("a"); it.each(...rows)(...args); beforeEach(); withArgs();',
  'it.each([, [,], [...[]], null, /a/, 1n, -1, `a`, class {}, new Map()])("a", ([, a] = [], ...[{ b }]) => {});',
  'it.each([{ get a() {}, set a(b) {}, async *c() {}, [d]: 1, 1: 2, 1n: 3, "": 4, __proto__: null }])("a", () => {});',
  'it.each`|${1}${2}`("a", () => {}); it.each`\\u${1}`("a", () => {}); it.each`a`("a", () => {});',
  'it?.each?.([1])?.("a", (platform) => {}); (it?.each)([1])("a", (platform) => {}); beforeEach?.((platform) => {});',
  'var a = b, b = a; it.each(a)("a", b); beforeEach(a);',
  'const rows = [...rows, [rows], { ...rows, platform: rows }]; it.each(rows)("a", (platform) => {});',
  'const row = { ...row }, list = [list]; it.each([row])("a", () => {}); it.each(list)("a", (platform) => {});',
  'const cases = ok ? it.each([1]) : it.for([[2]]); cases("a", (platform) => {});',
  'const all = { some: it.each([1]) }; all.some("a", (platform) => {}); new (it.each([1]))("a", (platform) => {});',
  'function again(platform) { it.each([1])("a", again); again(); } beforeEach(again);',
  'withArgs((platfrom) => {}); withArgs(1); beforeEach(withArgs(withArgs((platfrom) => {}))); it(withArgs((a) => {}));',
  'beforeEach(({ [a]: b, 1: c, "d e": f, _, __: g, ...h }, [i], ...j) => {}); beforeEach(function* (platfrom) { arguments; });',
  'beforeEach(function (platfrom) { var platfrom; function platfrom() {} eval("platfrom"); });',
  'for (;;) it("a", () => {}); for (a.b of c) it("a", () => {}); for ([a.b, platform = 1] in c) it("a", () => {});',
  'let platform; a: for (platform = 0, b.c = 1; ; ) it("a", () => {}); for (let [version] = [1]; ; ) it("a", () => {});',
  'for await (const platform of a) it("a", () => {}); a?.b.forEach(async function () { await it("a", () => {}); });',
  'class A extends B { #a = it.each([1])("a", (platform) => {}); static { beforeEach((platform) => {}); } b() { super.each(this.#a)(); } }',
  'extend(); extend(...a); extend({ resolve() {}, get name() {} }); test.extend(); import(a); import.meta.vitest.it.each([1])();',
  'export default it.each([1])("a", (platform) => {}); export * as all from "a"; import { "a b" as c } from "a";',
  '(function (platform) { it.each([1])("a", (platform) => {}); })(); (() => beforeEach((platfrom) => {}))``;',
];

const ODD_TYPESCRIPT = [
  'declare function setUp(platform: string): void; beforeEach(setUp); declare const it: any; enum A { B = it.each([1])() }',
  'namespace A.B { beforeEach(<T,>(platform: T, version: Missing) => {}); } declare module "a"; declare global {}',
  'abstract class A { @b(it.each([1])) b() {} abstract c(): void; constructor(@d private platform: string) {} accessor e = 1; }',
  'it.each<never>([])("a", (platform) => {}); (it.each<[1]>)([[1]])("a", (platform) => {});',
  '(it.each(<const>[[1]]!) as any)("a", ((platform) => {}) satisfies unknown); beforeEach(((platform: 1) => {})!);',
  'type Deep = Deep[]; const deep = [deep]; beforeEach((platform: Deep) => {}); it.each([[deep]])("a", (platform) => {});',
  'beforeEach(({ platform }: null, { version }: never, ...others: []) => {}); for (const platform of 1) it("a", () => {});',
];

const withoutTypes = (code) => code.replace(': string', '').replace(': { version: number }', '');
const around = (code) => `import { extend, withArgs } from 'each-hooks'; ${HOOK} ${TABLE}\n${code}`;
const fatal = (messages) => messages.filter(({ fatal }) => fatal).map(({ message }) => message);

describe('odd code', () => {
  it.for(ODD)('with espree: %s', (code) => {
    const config = { languageOptions: ESPREE, settings: LOOPS };
    expect(fatal(lint(withoutTypes(around(code)), config, 'a.js'))).toEqual([]);
  });

  it.for([...ODD, ...ODD_TYPESCRIPT])('with types: %s', (code) => {
    expect(fatal(lint(around(code), { languageOptions: TYPED, settings: LOOPS }))).toEqual([]);
  });

  it('that nests deeper than the stack allows', () => {
    const aliases = Array.from({ length: 20_000 }, (_, index) => `const a${index + 1} = a${index};`);
    const code = `${aliases.join('')} a20000.each([1])('a', (n) => {}); beforeEach((n) => {});`;
    expect(lint(code, {}, 'a.js')).toEqual([]);
  });
});

it('gives the same messages for a fixture with either parser', () => {
  let compared = 0;
  for (const { name, code, filename } of fixtures) {
    // The hook keeps the rules from leaving the file early.
    const [espree, typescript] = [ESPREE, TYPESCRIPT].map((languageOptions) =>
      lint(`${code}\n;beforeEach((platfrom, a, os) => {});`, { languageOptions, settings: LOOPS }, filename),
    );
    if (fatal([...espree, ...typescript]).length > 0) continue;
    expect(typescript, name).toEqual(espree);
    compared++;
  }
  expect(compared).toBeGreaterThan(fixtures.length / 2);
});

it('objects to an end-to-end case only where the runtime does', () => {
  const blamed = cases.filter(({ code, plugin }) => {
    // Types are slow, and matter only where a parameter has one.
    const languageOptions = /[(,] ?\w+\??: \w+.*\) (?:=>|\{)|\}: /.test(code) ? TYPED : TYPESCRIPT;
    const rules = { 'each-hooks/mark-hooks': 'off' };
    return lint(code, { languageOptions, settings: { 'each-hooks': plugin ?? {} }, rules }).length > 0;
  });
  const valid = blamed.filter(({ failures, errors, warnings }) => !failures && !errors && !warnings);
  expect(valid.map(({ name }) => name)).toEqual([]);
  expect(blamed.map(({ name }) => name)).toContain('hooks/a-marked-hook-that-fits-no-test-fails-the-file');
});

it('lists the known settings for an unknown one', () => {
  expect(() => lint('', { settings: { 'each-hooks': { loop: true } } }, 'a.js')).toThrow(
    'each-hooks: unknown option "loop". The known options are bareHooks, loops, cacheKey and provided.',
  );
});

it.for(['db', [1], null])('refuses %j as the provided names', (provided) => {
  expect(() => lint('', { settings: { 'each-hooks': { provided } } }, 'a.js')).toThrow(
    'each-hooks: the setting "provided" must be an array of names',
  );
});
