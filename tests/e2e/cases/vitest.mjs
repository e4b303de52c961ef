const cases = [
  {
    name: 'the names of Vitest never make a row hook, and work beside row names',
    code: `
      beforeEach((ctx) => log(ctx.task.name));
      beforeEach((context) => log(context.task.name));
      beforeEach((t) => log(t.task.name));
      beforeEach(({ task, expect }) => log(task.name, typeof expect));
      it.each([{ ctx: 1, context: 2, t: 3, task: 4, expect: 5 }])('shadowed', () => {});
      describe('block', () => {
        afterEach((n, ctx, suite, { signal }) => log(n, ctx.task.name, suite.name, signal.aborted));
        it.each([1])('row', (n) => {});
      });`,
    log: [
      'shadowed',
      'shadowed',
      'shadowed',
      'shadowed function',
      'row',
      'row',
      'row',
      'row function',
      '1 row block false',
    ],
  },
  {
    name: 'a row hook gets fixtures, and a fixture never makes one',
    code: `
      const dbTest = test.extend({
        db: async ({}, use) => { log('open'); await use('fixture'); log('close'); },
        age: 40,
        unused: async ({}, use) => { log('never'); await use(0); },
      });
      describe('both', () => {
        beforeEach((n, { db }) => log(n, db));
        beforeEach((n) => log('positional', n));
        dbTest.for([1])('row', (n) => {});
      });
      describe('fixture only', () => {
        beforeEach(({ db }) => log(db));
        beforeEach(({ age }) => log(age));
        dbTest.for([{ db: 'row', page: 1 }])('row', () => {});
      });`,
    log: ['open', '1 fixture', 'positional 1', 'close', 'open', 'fixture', '40', 'close'],
  },
  {
    name: 'a misspelt key that is no fixture gets one warning',
    code: `
      beforeEach(({ platfrom }) => {}); // here
      it.each([{ platform: 'ios' }, { platform: 'android' }])('row', () => {});`,
    warnings: ['<here>'],
  },
  {
    name: 'returned clean-up functions run',
    code: `
      beforeAll((db) => () => log('closed', db));
      beforeEach((n) => () => log('cleaned', n));
      describe.each(['pg', 'lite'])('%s', (db) => it.each([1])('row', (n) => {}));`,
    log: ['cleaned 1', 'closed pg', 'cleaned 1', 'closed lite'],
  },
  {
    name: 'retries and repeats get the row again',
    code: `
      beforeEach((n, testInfo) => log(n, testInfo.attempt));
      afterEach((n, testInfo) => log(testInfo.status, testInfo.errors.length));
      let tries = 0;
      it.each([1, 2])('retry %s', { retry: 1 }, (n) => { if (tries++ === 0) throw new Error('flaky'); });
      it.each([3])('repeat', { repeats: 1 }, (n) => {});`,
    log: ['1 1', 'failed 1', '1 2', 'passed 0', '2 1', 'passed 0', '3 1', 'passed 0', '3 1', 'passed 0'],
  },
  {
    name: 'shuffled and concurrent describe rows get their own',
    unordered: true,
    code: `
      beforeAll(async (db) => { await sleep(db.length); log('all', db); });
      beforeEach((db, n, ctx) => log(db, n, ctx.task.suite.name, ctx.task.name));
      describe.shuffle.each(['a'])('%s', (db) => it.each([1, 2, 3])('%s', (n) => {}));
      describe.concurrent.each(['bbbb', 'c'])('%s', async (db) => {
        await sleep(1);
        it.each([1])('%s', (n) => {});
      });`,
    log: ['all a', 'a 1 a 1', 'a 2 a 2', 'a 3 a 3', 'all bbbb', 'bbbb 1 bbbb 1', 'all c', 'c 1 c 1'],
  },
  {
    name: 'around hooks keep their first parameter',
    needs: 'around hooks',
    code: `
      import { aroundAll, aroundEach } from 'vitest';
      aroundAll(async (runSuite, db) => { log('enter', db); await runSuite(); log('leave', db); });
      aroundEach(async (runTest, { n }) => { log('in', n); await runTest(); log('out', n); });
      it('plain', () => log('plain'));
      describe.each(['pg'])('%s', (db) => {
        beforeAll(() => log('own'));
        it.each([1])('row', (n) => log('test'));
      });`,
    log: ['plain', 'enter pg', 'own', 'in 1', 'test', 'out 1', 'leave pg'],
  },
  {
    name: 'a provided value outlives the around hook that uses it',
    needs: 'around hooks',
    code: `
      import { aroundEach } from 'vitest';
      extend({
        name: 'db',
        resolve: { db: ({ onFinished, attempt }) => (onFinished(({ status }) => log('closed', status)), attempt) },
      });
      aroundEach(withArgs(async (runTest, db) => { log('begin', db); await runTest(); log('rollback', db); }));
      aroundEach(withArgs(async (runTest, db) => { await runTest(); log('inner', db); }));
      it('test', { retry: 1 }, withArgs((db) => { if (db === 1) throw new Error('flaky'); }));`,
    log: [
      'begin 1',
      'inner 1',
      'rollback 1',
      'closed failed',
      'begin 2',
      'inner 2',
      'rollback 2',
      'closed passed',
    ],
  },
  {
    name: 'an around hook that skips or throws is torn down',
    needs: 'around hooks',
    code: `
      import { aroundEach } from 'vitest';
      aroundEach(async (runTest, how, ctx, testInfo) => {
        testInfo.onFinished(({ status, errors }) => log(status, errors.length));
        if (how === 'skips') ctx.skip();
        throw new Error('thrown');
      });
      it.each(['skips', 'throws'])('%s', (how) => log('never'));`,
    skipped: ['skips'],
    failures: { throws: 'thrown' },
    log: ['skipped 0', 'failed 1'],
  },
  {
    name: 'hooks of an extended test get rows and fixtures',
    needs: 'around hooks',
    code: `
      const base = test.extend({ server: [async ({}, use) => use('server'), { scope: 'file' }], user: 'ann' });
      base.beforeAll(({ server, db }) => log(server, db));
      base.beforeAll(({ server }) => log('native', server));
      base.beforeEach(({ user, db }) => log(user, db));
      describe.each([{ db: 'pg' }])('row', () => base('test', () => {}));`,
    log: ['native server', 'server pg', 'ann pg'],
  },
  {
    name: 'a key of the suite never makes a row hook',
    needs: 'around hooks',
    code: `
      describe('block', () => {
        beforeAll(({}, { name }) => log(name));
        describe.each([{ name: 'row' }])('row', () => it('test', () => {}));
      });`,
    log: ['block'],
  },
  {
    name: 'vi mocks are still hoisted, and resetModules changes nothing',
    needs: 'module mocks',
    files: { 'real.ts': "export const name = () => 'real';" },
    code: `
      import { name } from './real';
      beforeEach((n) => log(n, name()));
      it.each([1, 2])('row', (n) => { vi.resetModules(); });
      vi.mock('./real', () => ({ name: () => 'mocked' }));`,
    log: ['1 mocked', '2 mocked'],
  },
  {
    name: 'a marked for callback gets the context and fixtures by name',
    code: `
      extend({ name: 'driver', resolve: { driver: ({ args }) => 'driver for ' + args.browser } });
      const base = test.extend({ user: 'ann' });
      base.for(['firefox'])('for', withArgs((browser, driver, ctx, { user }) => log(driver, ctx.task.name, user)));
      base.each([['webkit', 1]])('each', withArgs((browser, n, { user, driver }) => log(driver, n, user)));
      base('plain', withArgs(({ user, testInfo }) => log(user, testInfo.title)));`,
    log: ['driver for firefox for ann', 'driver for webkit 1 ann', 'ann plain'],
  },
  {
    name: 'a test that skips itself is torn down, and fails is turned round',
    code: `
      extend({
        name: 'db',
        resolve: { db: ({ onFinished }) => onFinished(({ title, status }) => log('closed', title, status)) },
      });
      beforeEach(withArgs((db) => {}));
      it('skips', (ctx) => ctx.skip());
      it.fails('fails', () => { throw new Error('expected'); });
      it('skips and breaks', withArgs((ctx, testInfo) => {
        testInfo.onFinished(() => { throw new Error('teardown broke'); });
        ctx.skip();
      }));`,
    skipped: ['skips'],
    failures: { 'skips and breaks': 'teardown broke' },
    log: ['closed skips skipped', 'closed fails passed', 'closed skips and breaks failed'],
  },
];

export default cases.map((testCase) => ({ ...testCase, runner: 'vitest' }));
