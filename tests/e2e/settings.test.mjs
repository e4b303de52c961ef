// What depends on the project's configuration or command line.
import { describe } from 'vitest';
import { testCases } from '../support/cases.mjs';
import { hosts, jestBabel, vitestVite } from '../support/hosts.mjs';

const SETUP = `
  import { extend, withArgs } from 'each-hooks';
  const seen = (globalThis.seen = []);
  extend({ name: 'report', afterTest: ({ title, args, status }) => seen.push([title, args, status]) });
  beforeEach(withArgs((locale) => { seen.push(locale); }));
  beforeAll(withArgs((db) => { seen.push(db); }));`;

describe.for(hosts.map((host) => [host.name, host]))('%s', ([, host]) => {
  const isJest = host.runner === 'jest';

  describe('with a setup file, bareHooks off and a name filter', () => {
    const config = isJest
      ? { setupFilesAfterEnv: ['./setup.ts'] }
      : { setupFiles: ['./setup.ts'], globals: true };
    const cases = [
      {
        name: 'the hooks and extensions of a setup file apply to each file',
        code: `
          afterAll(() => log(globalThis.seen));
          describe.each(['pg'])('chosen', (db) => it.each(['de'])('row', (locale) => {}));`,
        log: ['["pg","de",["row",{"db":"pg","locale":"de"},"passed"]]'],
      },
      {
        name: 'they apply to a file that is not transformed',
        code: `
          afterAll(() => log(globalThis.seen));
          it('chosen', () => {});`,
        log: ['[["chosen",{},"passed"]]'],
      },
      {
        name: 'only marked hooks are row hooks',
        code: `
          beforeEach((n) => { log('bare', typeof n); if (!n.task) n(); });
          beforeEach(withArgs((n) => log('marked', n)));
          it.each([1])('chosen', (n) => {});`,
        log: ['bare function', 'marked 1'],
      },
      {
        name: 'a filtered row is passed over, and its names are no typo',
        code: `
          extend({ name: 'skip', skip: ({ title }) => log('asked about', title), resolve: ({ name }) => name === 'lazy' && (() => 1) });
          beforeEach(withArgs((n) => log(n)));
          beforeEach(withArgs((other, lazy) => log('never')));
          it.each([[1, 'other'], [2, 'chosen'], [3, 'other']])('%s %s', (n) => {});
          it.each([4])('left out', (other) => {});`,
        skipped: ['1 other', '3 other', 'left out'],
        log: ['asked about 2 chosen', '2'],
      },
    ];
    testCases(host, cases, {
      plugin: { bareHooks: false },
      config,
      files: { 'setup.ts': SETUP },
      args: ['-t', 'chosen'],
    });
  });
});

describe.for([jestBabel, vitestVite].map((host) => [host.name, host]))('%s', ([, host]) => {
  describe('without the plugin', () => {
    const cases = [
      {
        name: 'withArgs shows the line to add',
        code: `
          beforeEach(withArgs((n) => {})); // here
          it('test', () => {});`,
        errors: [host.runner === 'jest' ? "plugins: ['each-hooks/babel-plugin']" : 'plugins: [eachHooks()]'],
      },
      {
        name: 'output of another version is refused',
        code: "import { forFile } from 'each-hooks/runtime'; forFile(2); // here",
        errors: ['transformed by another version of each-hooks'],
      },
    ];
    testCases(host, cases, { plugin: null });
  });

  describe('with garbage collection', () => {
    const cases = [
      {
        name: 'provided values and the store are released when their test ends',
        code: `
          const references = [];
          const tracked = () => { const value = {}; references.push(new WeakRef(value)); return value; };
          extend({ name: 'tracked', skip: () => false, beforeTest: ({ store }) => store.set('key', tracked()), resolve: { value: tracked } });
          beforeEach(withArgs((value) => {}));
          it.each([1, 2])('row', withArgs((n, value) => {}));
          it.concurrent.each([3])('concurrent', withArgs(async (n, value) => {}));
          afterAll(async () => {
            await sleep(10);
            globalThis.gc();
            log(references.map((reference) => reference.deref() === undefined));
          });`,
        log: ['[true,true,true,true,true,true]'],
      },
    ];
    const config = host.runner === 'jest' ? {} : { execArgv: ['--expose-gc'] };
    testCases({ ...host, nodeArgs: ['--expose-gc'] }, cases, { config });
  });
});

describe("Vitest with sequence.hooks: 'list'", () => {
  const cases = [
    {
      name: 'once-per-row hooks from outside still come last',
      code: `
        afterAll((db) => log('file'));
        describe('group', () => {
          afterAll((db) => log('group A'));
          afterAll((db) => log('group B'));
          describe.each(['pg'])('%s', (db) => { afterAll(() => log('own')); it('test', () => {}); });
        });`,
      log: ['own', 'group A', 'group B', 'file'],
    },
  ];
  testCases(vitestVite, cases, { config: { sequence: { hooks: 'list' } } });
});

describe('Jest with restoreMocks', () => {
  const cases = [
    {
      name: 'a spy from beforeTest reaches the test',
      code: `
        extend({ name: 'clock', beforeTest: () => jest.spyOn(Math, 'random').mockReturnValue(4) });
        it('test', () => log(Math.random()));`,
      log: ['4'],
    },
  ];
  testCases(jestBabel, cases, { config: { restoreMocks: true } });
});

describe('Jest whose state cannot be found', () => {
  // Circus goes on working, because it holds the symbol itself.
  const hide = `
    const symbolsOf = Object.getOwnPropertySymbols;
    Object.getOwnPropertySymbols = (object) => symbolsOf(object).filter((symbol) => symbol.description !== 'JEST_STATE_SYMBOL');`;
  const cases = [
    { name: 'tables run untouched', code: "it.each([1, 2])('row', (n) => log(n));", log: ['1', '2'] },
    {
      name: 'a bare row hook is an error',
      code: `
        beforeEach((n) => {}); // here
        it.each([1])('row', (n) => {});`,
      errors: ['<here>'],
    },
    {
      name: 'a marked hook is an error',
      code: "beforeEach(withArgs((n) => {})); it.each([1])('row', (n) => {});",
      failures: { row: 'needs one of the supported runners' },
    },
  ];
  testCases(jestBabel, cases, { files: { 'hide.js': hide }, config: { setupFiles: ['./hide.js'] } });
});
