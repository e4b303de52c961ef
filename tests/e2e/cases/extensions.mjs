import { expect } from 'vitest';

export default [
  {
    name: 'an extension sees the names, instances, template and outcome of every test',
    code: `
      const large = { items: Array(100000).fill(0) };
      extend({
        name: 'report',
        beforeTest(testInfo) {
          for (const swap of [() => (testInfo.args.data = 0), () => (testInfo.values[0] = 0), () => (testInfo.args = {})]) {
            expect(swap).toThrow();
          }
        },
        afterTest: ({ template, args, status }) => log(template, Object.keys(args), args.data === large, status),
      });
      it.each([[1, large], [2, large]])('row %s', (n, data) => { expect(data).toBe(large); if (n === 2) throw new Error('two'); });
      it('plain', () => {});
      it.skip('skipped', () => {});`,
    failures: { 'row 2': 'two' },
    skipped: ['skipped'],
    log: ['row %s ["n","data"] true passed', 'row %s ["n","data"] true failed', 'undefined [] false passed'],
  },
  {
    name: 'beforeTest and afterTest surround every hook, in the scope of extend',
    code: `
      const around = (name) => ({ name, beforeTest: () => log(name, 'in'), afterTest: async () => { await sleep(2); log(name, 'out'); } });
      const shared = around('shared');
      beforeEach(() => log('before'));
      afterEach(() => log('after'));
      describe('inner', () => {
        it('test', () => log('test'));
        extend({ ...around('inner'), extensions: [shared] });
      });
      it('outer', () => {});
      extend(shared);
      extend(shared);`,
    log: [
      'shared in',
      'inner in',
      'before',
      'test',
      'after',
      'inner out',
      'shared out',
      'shared in',
      'before',
      'after',
      'shared out',
    ],
  },
  {
    name: 'skipped rows are reported by the runner and none of their setup runs',
    code: `
      extend({ name: 'env', skip: ({ args }) => args.env === 'prod' && 'not against production' });
      extend({ name: 'index', skip: ({ index }) => index === 2, beforeTest: ({ title }) => log('extension', title) });
      beforeAll((region) => log('all', region));
      beforeEach(() => log('plain hook'));
      it.each(['dev', 'prod', 'test'])('on %s', (env) => log('test', env));
      describe.each([['eu', 'prod'], ['us', 'dev']])('%s', (region, env) => {
        afterAll(() => log('own', region));
        describe('nested', () => it('test', () => {}));
      });`,
    skipped: ['on prod', 'on test', 'eu > nested > test'],
    log: ['extension on dev', 'plain hook', 'test dev', 'all us', 'extension test', 'plain hook', 'own us'],
    check({ tests, host }) {
      const { note } = tests.find(({ title }) => title === 'on prod');
      expect(note).toBe(host.runner === 'vitest' ? 'not against production' : undefined);
    },
  },
  {
    name: 'a file whose tests are all skipped runs no hook',
    code: `
      extend({ name: 'all', skip: () => true });
      beforeAll(() => log('never'));
      it.concurrent.each([1])('row', async (n) => log('never'));`,
    skipped: ['row'],
  },
  {
    name: 'a skip that throws or is async fails only its test',
    code: `
      extend({ // here
        name: 'broken',
        skip({ args }) {
          if (args.n === 1) throw new Error('skip broke');
          return args.n === 2 ? Promise.resolve(false) : false;
        },
      });
      it.each([1, 2, 3])('row %s', (n) => log(n));`,
    failures: { 'row 1': 'skip broke', 'row 2': '"skip" of the extension "broken" gave a promise' },
    log: ['3'],
  },
  {
    name: 'one extension composes two, and null is a value',
    code: `
      const byPrefix = (prefix, build) => ({
        name: prefix,
        resolve: ({ name }) => (name.startsWith(prefix) ? () => build(name) : undefined),
      });
      extend({ name: 'doubles', extensions: [byPrefix('mock', (name) => 'a ' + name), byPrefix('captor', () => null)] });
      it('plain', withArgs((mockClock, captorEvents = 'default', other = 'none') => log(mockClock, captorEvents, other)));`,
    log: ['a mockClock null none'],
  },
  {
    name: 'one extension wraps the value of another, which closes after the last afterEach',
    code: `
      extend({ name: 'logging', priority: 1, resolve: { driver: async (_, next) => ({ wraps: await next() }) } });
      extend({
        name: 'browser',
        resolve: {
          async driver({ args, onFinished }) {
            log('launch', args.browser);
            onFinished(() => log('quit', args.browser));
            return args.browser;
          },
          unused: () => log('never'),
        },
      });
      let seen;
      afterEach(() => log('last afterEach'));
      beforeEach((browser, driver) => { seen = driver; });
      describe('inner', () => {
        afterEach(withArgs(async ({ driver }, testInfo) => log(driver === seen, (await testInfo.get('_driver')) === seen)));
        it.each(['firefox', 'webkit'])('in %s', withArgs((browser, driver) => log(driver, driver === seen)));
      });`,
    log: ['firefox', 'webkit'].flatMap((browser) => [
      `launch ${browser}`,
      `{"wraps":"${browser}"} true`,
      'true true',
      'last afterEach',
      `quit ${browser}`,
    ]),
  },
  {
    name: 'a fallback supplies a name only when nobody else does, and the row always wins',
    code: `
      extend({ name: 'fallback', priority: -1, resolve: { locale: () => 'fallback' } });
      beforeEach(withArgs((locale) => log(locale)));
      it('plain', () => {});
      describe('configured', () => {
        extend({ name: 'configured', resolve: { locale: () => 'configured' } });
        it('plain', () => {});
        it.each(['row'])('row', (locale) => {});
      });`,
    log: ['fallback', 'configured', 'row'],
  },
  {
    name: 'two providers at one priority are an error, and none runs',
    code: `
      extend({ name: 'first', resolve: { db: () => log('never'), other: () => log('never') } });
      extend({ name: 'second', resolve: ({ name }) => name === 'db' && (() => log('never')) });
      describe('asks', () => {
        beforeEach(withArgs((other, db) => log('never')));
        afterEach(withArgs((db) => log('never')));
        it('test', () => {});
      });
      it('does not ask', () => {});`,
    failures: {
      'asks > test': 'the extension "first" and the extension "second" both provide "db" at priority 0',
    },
  },
  {
    name: 'a cycle, a missing name and next without a provider are errors',
    code: `
      extend({
        name: 'tangle',
        resolve: {
          a: async (testInfo) => { await sleep(1); return testInfo.get('b'); },
          b: ({ get }) => get('c'),
          c: (testInfo) => testInfo.get('a'),
          lonely: (_, next) => next(),
          base: async () => { await sleep(2); return 1; },
          left: ({ get }) => get('base'),
          diamond: ({ get }) => Promise.all([get('left'), get('base')]),
        },
      });
      it('cycle', withArgs((a) => {}));
      it('cycle entered twice', withArgs(async (testInfo) => { await Promise.all([testInfo.get('a'), testInfo.get('b')]); }));
      it('next', withArgs((lonely) => {}));
      it('get', withArgs((testInfo) => testInfo.get('bse')));
      it.each([1])('parameter', withArgs((n, diamnod) => {})); // here
      it('diamond', withArgs((diamond) => log(diamond)));`,
    failures: {
      cycle: 'a -> b -> c -> a',
      'cycle entered twice': 'b -> c -> a -> b',
      next: 'nothing provides "lonely" at a lower priority',
      get: 'The nearest is "base"',
      parameter: '<here>',
    },
    log: ['[1,1]'],
  },
  {
    name: 'a thousand concurrent rows each keep their own store and values',
    code: `
      let closed = 0;
      extend({
        name: 'own',
        beforeTest: ({ store, args }) => store.set('n', args.n),
        resolve: { double: async ({ args, onFinished }) => { await sleep(args.n % 3); onFinished(() => closed++); return args.n * 2; } },
      });
      afterAll(() => log(closed));
      it.concurrent.each(Array.from({ length: 1000 }, (_, n) => n))('row', withArgs(async (n, double, testInfo) => {
        await sleep(n % 2);
        if (double !== n * 2 || testInfo.store.get('n') !== n) throw new Error('mixed up');
      }));`,
    log: ['1000'],
  },
  ...[
    ['jest', 'jest.retryTimes(1);', ''],
    ['vitest', '', '{ retry: 1 }, '],
  ].map(([runner, setting, option]) => ({
    name: `a retry starts with a fresh store and fresh values in ${runner}`,
    runner,
    code: `
      ${setting}
      let built = 0;
      extend({ name: 'counter', resolve: { value: () => ++built }, afterTest: ({ status, errors }) => log(status, errors.length) });
      it.each([1])('row', ${option}withArgs((n, value, testInfo) => {
        log(value, testInfo.attempt, testInfo.store.size);
        testInfo.store.set('used', true);
        if (value === 1) throw new Error('flaky');
      }));`,
    log: ['1 1 0', 'failed 1', '2 2 0', 'passed 0'],
  })),
  {
    name: 'a marked callback takes done, a template row, or the row of a describe',
    code: `
      extend({ name: 'extra', resolve: { extra: async () => 'extra' } });
      it.each\`
        a
        \${1}
      \`('template', withArgs(({ a }, extra) => log(a, extra)));
      describe.each([2])('block', withArgs((b) => it('test', withArgs((b, extra) => log(b, extra)))));
      it.each([[3, 4]])('rest', withArgs((c, ...others) => log(c, others)));
      it.each([5])('done', withArgs((d, extra, done = () => {}) => { log(d, extra); done(); }));`,
    log: ['1 extra', '2 extra', '3 [4]', '5 extra'],
  },
  {
    name: 'a malformed extension is refused at the call, naming the field',
    code: `
      const refusal = (extension) => {
        try { extend(extension); } catch (error) { return error.message.replace(/\\. .*/, '.'); }
      };
      const name = 'x';
      for (const extension of [
        null, {}, { name, priority: '1' }, { name, skip: true }, { name, beforeEach() {} }, { name, afterTest: 1 },
        { name, resolve: [] }, { name, resolve: { db: 'value' } }, { name, extensions: {} },
        { name, beforeTest: () => log('never'), extensions: [undefined] },
      ]) log(refusal(extension));
      it('late', () => log(refusal({ name })));`,
    log: [
      'the argument of extend must be an object.',
      '"name" must be a string that is not empty, in the argument of extend.',
      '"priority" of the extension "x" must be a number.',
      '"skip" of the extension "x" must be a function.',
      '"beforeEach" of the extension "x" is not a known field.',
      '"afterTest" of the extension "x" must be a function.',
      '"resolve" of the extension "x" must be a function or a plain object of providers.',
      '"resolve.db" of the extension "x" must be a function that gives the value.',
      '"extensions" of the extension "x" must be an array of extensions.',
      '"extensions[0]" of the extension "x" must be an object.',
      'extend was called while tests were running.',
    ].map((message) => `each-hooks: ${message}`),
  },
];
