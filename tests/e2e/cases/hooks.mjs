import { expect } from 'vitest';

export default [
  {
    name: 'a hook does not run for a test whose row has none of its names',
    code: `
      beforeEach((platform) => log('hook', platform));
      it('plain', () => log('plain'));
      it.each([1])('unrelated', (n) => log('unrelated'));
      it.each(['ios'])('related', (platform) => {});`,
    log: ['plain', 'unrelated', 'hook ios'],
  },
  {
    name: 'a row with only some of the names fails its test',
    code: `
      beforeEach((platform, verison) => log('never')); // here
      it.each([['ios', 17]])('row', (platform, version) => log('never'));
      it('plain', () => {});`,
    failures: { row: '<here>' },
    check({ tests, here }) {
      const [message, frame] = tests.find(({ title }) => title === 'row').errors[0].split('\n');
      expect(message).toMatch(/each-hooks: .*"verison".*"platform", "version"\. The nearest is "version"/);
      expect(frame).toContain(here);
    },
  },
  {
    name: 'a default makes a name optional',
    code: `
      beforeEach((locale = 'en') => log('parameter', locale));
      beforeEach(({ locale = 'fr' }) => log('key', locale));
      afterEach(({ locale } = {}) => log('pattern', locale));
      it('plain', () => {});
      it.each(['de'])('row', (locale) => {});`,
    log: ['parameter en', 'key fr', 'pattern undefined', 'parameter de', 'key de', 'pattern de'],
  },
  {
    name: 'async functions keep their patterns and defaults',
    code: `
      beforeEach(async ({ a }, b = 'default') => log(a, b));
      afterEach(async function (c, b = 'default') { log(c, b); });
      it.each([[1, { inner: 2 }]])('row', async (a, { inner: c }) => {});`,
    log: ['1 default', '2 default'],
  },
  {
    name: 'a question mark makes a name optional',
    needs: 'types',
    code: `
      beforeEach(withArgs(function (this: unknown, platform: string, version?: number) { log(platform, version); }));
      it.each(['ios'])('row', (platform) => {});`,
    log: ['ios undefined'],
  },
  {
    name: 'a rest element gets the remaining row names',
    needs: 'object rest',
    code: `
      beforeEach((a, { b, ...others }) => log(a, b, others));
      describe.each([4])('block', (d) => it.each([[1, 2, 3]])('row', (a, b, _c) => {}));`,
    log: ['1 2 {"d":4,"c":3}'],
  },
  {
    name: 'a parameter without a name is an error',
    code: `
      describe('rest', () => {
        beforeEach((a, ...others) => {}); // here
        it.each([1])('row', (a) => {});
      });
      describe('array', () => {
        beforeEach(withArgs(([a]) => {}));
        it.each([1])('row', (a) => {});
      });`,
    failures: { 'rest > row': '<here>', 'array > row': 'testInfo.values' },
  },
  {
    name: 'row hooks keep their place among the other hooks',
    code: `
      beforeEach(() => log('outer first'));
      beforeEach(async (n) => { await sleep(5); log('outer row', n); });
      afterEach((n) => log('outer after', n));
      describe('inner', () => {
        beforeEach((n) => log('inner row', n));
        beforeEach(() => log('inner last'));
        afterEach(() => log('after A'));
        afterEach((n) => log('after B', n));
        it.each([1])('row', (n) => {});
      });`,
    log: {
      jest: [
        'outer first',
        'outer row 1',
        'inner row 1',
        'inner last',
        'after A',
        'after B 1',
        'outer after 1',
      ],
      vitest: [
        'outer first',
        'outer row 1',
        'inner row 1',
        'inner last',
        'after B 1',
        'after A',
        'outer after 1',
      ],
    },
  },
  {
    name: 'a row hook keeps its timeout and its errors',
    code: `
      beforeEach((how) => {
        if (how === 'throws') throw new Error('thrown by the hook');
        return how === 'hangs' ? new Promise(() => {}) : Promise.reject(new Error('rejected by the hook'));
      }, 300);
      it.each(['hangs', 'throws', 'rejects'])('%s', (how) => log('never'));`,
    failures: { hangs: '300', throws: 'thrown by the hook', rejects: 'rejected by the hook' },
  },
  {
    name: 'a marked hook works from a helper for tables and plain tests',
    files: {
      'base.ts': `
        export const exported = (log) => withArgs((locale: string) => log('exported', locale));
        export function useLocale(log) {
          beforeEach(withArgs((locale = 'en') => log('helper', locale)));
          beforeEach(withArgs((browser) => log('fits nothing here, which is no typo')));
        }`,
    },
    code: `
      import { exported, useLocale } from './base';
      useLocale(log);
      afterEach(exported(log));
      it('plain', () => {});
      it.each(['de'])('row', (locale) => {});`,
    log: ['helper en', 'helper de', 'exported de'],
  },
  {
    name: 'a marked hook works when code that was not transformed registers it',
    files: {
      'register.ts': 'export const register = (fn) => { beforeAll(fn); beforeEach(fn); afterEach(fn); };',
    },
    code: `
      import { register } from './register';
      describe.each(['de'])('block', (locale) => {
        register(withArgs((locale, n = 'none') => log(locale, n)));
        it.each([1])('row', (n) => log('test'));
      });`,
    log: ['de none', 'de 1', 'test', 'de 1'],
  },
  {
    name: 'an exported marked hook sees the outcome in a file that is not transformed',
    files: {
      'base.ts': `
        export const report = (log) =>
          withArgs((testInfo) => log(testInfo.title, testInfo.status, testInfo.errors.map(({ message }) => message)));`,
    },
    code: `
      import { report } from './base';
      afterEach(report(log));
      it('fails', () => { throw new Error('thrown'); });
      it('passes', () => {});`,
    failures: { fails: 'thrown' },
    log: ['fails failed ["thrown"]', 'passes passed []'],
  },
  {
    name: 'a marked function refuses a call that is not from the runner',
    code: `
      const start = withArgs((n) => log(n)); // here
      it.each([1])('row', (n) => start(n));`,
    failures: { row: '<here>' },
  },
  {
    name: 'a marked hook that fits no test fails the file',
    code: `
      beforeEach(withArgs((platfrom) => log('never'))); // here
      it.each(['ios'])('row', (platform) => log('test'));`,
    errors: ['<here>'],
    log: ['test'],
    check: ({ errors }) =>
      expect(errors[0]).toMatch(/"platfrom" and fits no test.*The nearest is "platform"/),
  },
  {
    name: 'a marked hook with a misspelt key fails the file, though a test is skipped',
    code: `
      afterEach(withArgs(({ platfrom }) => log('never'))); // here
      it.each(['ios'])('row', (platform) => {});
      it.skip('skipped', () => {});`,
    errors: ['<here>'],
    skipped: ['skipped'],
  },
  {
    name: 'a marked hook that fits no test fails a file in which nothing runs',
    code: `
      beforeEach(withArgs((platfrom) => log('never'))); // here
      it.skip.each(['ios'])('row', (platform) => {});`,
    errors: ['<here>'],
    skipped: ['row'],
  },
  {
    name: 'a marked hook that fits only skipped tests or some describe rows is no typo',
    code: `
      beforeEach(withArgs((platform) => log('never')));
      it.skip.each(['ios'])('row', (platform) => {});
      describe.each([{ db: 'pg' }, {}])('block %#', () => {
        beforeEach(withArgs((db) => log(db)));
        it('test', () => {});
      });`,
    skipped: ['row'],
    log: ['pg'],
  },
  {
    name: 'an empty table excuses a marked hook',
    runner: 'vitest',
    code: `
      beforeEach(withArgs((anything) => log('never')));
      it.each([])('none', (row) => {});
      it('plain', () => {});`,
  },
  {
    name: 'a name that only a later row has makes a bare hook a row hook',
    code: `
      beforeEach((region) => { log(region); });
      it.each([{ os: 'ios' }, { os: 'web', region: 'eu' }])('runs on $os', () => {});`,
    log: ['eu'],
  },
  {
    name: 'a bare hook near a row name gets one warning',
    code: `
      const finish = (argument) => { if (argument.task === undefined) argument(); };
      describe.each([1, 2])('block %s', () => {
        beforeEach((platfrom) => finish(platfrom)); // here
        beforeEach((d) => finish(d));
        it.each([['ios', 1], ['android', 2]])('row %s', (platform, n) => {});
      });`,
    warnings: ['<here>'],
  },
  {
    name: 'a table outside the scope or the file of a bare hook leaves it alone',
    files: { 'tables.ts': "export const declare = () => it.each([1])('from a helper', (other) => {});" },
    code: `
      import { declare } from './tables';
      const native = (argument) => { log(typeof argument); if (argument.task === undefined) argument(); };
      describe('without', () => {
        beforeEach((platform) => native(platform));
        afterEach((other) => native(other));
        declare();
      });
      describe('with', () => it.each(['ios'])('row', (platform) => {}));`,
    log: ['function', 'function'],
  },
  {
    name: 'equal titles each get their own row',
    code: `
      let prepared;
      beforeEach((n) => { prepared = n; });
      for (const rows of [[1, 2], [3, 4]]) it.each(rows)('same', (n) => log(prepared, n));`,
    log: ['1 1', '2 2', '3 3', '4 4'],
  },
  {
    name: 'only leaves the other rows out',
    code: `
      beforeEach((n) => log(n));
      it.each([1, 2])('left out %s', (n) => {});
      it.only.each([3, 4])('kept %s', (n) => {});`,
    skipped: ['left out 1', 'left out 2'],
    log: ['3', '4'],
  },
  {
    name: 'concurrent rows each get their own',
    unordered: true,
    code: `
      const prepared = new Set();
      beforeEach(async (n) => { await sleep(30 - n * 10); prepared.add(n); });
      afterEach((n, testInfo) => log('after', n, testInfo.title, testInfo.status));
      it.concurrent.each([1, 2, 3])('row %s', async (n) => {
        await sleep(n * 5);
        if (!prepared.has(n) || n === 2) throw new Error('row ' + n + ' fails');
      });`,
    failures: { 'row 2': 'row 2 fails' },
    log: ['after 1 row 1 passed', 'after 2 row 2 failed', 'after 3 row 3 passed'],
  },
  {
    name: 'testInfo describes the test',
    code: `
      const show = withArgs((testInfo) => {
        const { title, path, template, index, args, values, attempt, status, errors, file } = testInfo;
        log([title, path, template, index, args, values, attempt, status], errors.map((error) => error.message));
        expect(file).toMatch(/case\\.test\\.ts$/);
        expect([args, values].map(Object.isFrozen)).toEqual([true, true]);
      });
      afterEach(show);
      describe.each(['de'])('in %s', (locale) => {
        beforeEach(show);
        it.each([[7, 8], [9, 0]])('row %s', (a, b) => { if (a === 9) throw new Error('nine'); });
      });
      it('plain', () => {});`,
    failures: { 'in de > row 9': 'nine' },
    log: [
      '["row 7",["in de"],"row %s",0,{"locale":"de","a":7,"b":8},[7,8],1,null] []',
      '["row 7",["in de"],"row %s",0,{"locale":"de","a":7,"b":8},[7,8],1,"passed"] []',
      '["row 9",["in de"],"row %s",1,{"locale":"de","a":9,"b":0},[9,0],1,null] []',
      '["row 9",["in de"],"row %s",1,{"locale":"de","a":9,"b":0},[9,0],1,"failed"] ["nine"]',
      '["plain",[],null,null,{},[],1,"passed"] []',
    ],
  },
  {
    name: 'a row wins over testInfo and the names of the runner',
    code: `
      beforeEach((n, testInfo, next, context) => log(n, testInfo, next, context));
      it.each([{ n: 1, testInfo: 2, next: 3, context: 4 }])('row', () => {});`,
    log: ['1 2 3 4'],
  },
];
