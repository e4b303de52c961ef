const cases = [
  {
    name: 'done works beside row names, and is not waited for when the hook does not run',
    code: `
      beforeEach((done, n) => { setTimeout(() => { log('hook', n); done(n === 2 ? new Error('told so') : undefined); }, 5); });
      it('plain', () => log('plain'));
      it.each([1, 2])('row %s', (n) => log('test', n));`,
    failures: { 'row 2': 'told so' },
    log: ['plain', 'hook 1', 'test 1', 'hook 2'],
  },
  {
    name: 'the names of Jest never make a row hook',
    code: `
      beforeEach((done) => { log(typeof done); done(); });
      beforeEach((cb) => { log(typeof cb); cb(); });
      beforeEach((callback) => { log(typeof callback); callback(); });
      beforeEach((next) => { log(typeof next); next(); });
      beforeEach((finished) => { log(typeof finished); finished(); });
      it.each([{ done: 1, cb: 2, callback: 3, next: 4 }])('row', () => {});`,
    log: Array(5).fill('function'),
  },
  {
    name: 'row hooks share this with the other hooks',
    code: `
      beforeEach(function (n) { this.value = n; });
      afterEach(function () { log(this.value); });
      it.each([1, 2])('row', (n) => {});`,
    log: ['1', '2'],
  },
  {
    name: 'a generator works as a row hook',
    needs: 'generators',
    code: `
      beforeEach(function* (n) { log(yield Promise.resolve(n * 2)); });
      it.each([1])('row', (n) => log('test'));`,
    log: ['2', 'test'],
  },
  {
    name: 'a retry comes after the other rows and gets its own row',
    code: `
      jest.retryTimes(1);
      let tries = 0;
      beforeEach((n, testInfo) => log(n, testInfo.attempt));
      it.each([1, 2, 3])('row %s', (n) => { if (n === 1 && tries++ === 0) throw new Error('flaky'); });`,
    log: ['1 1', '2 1', '3 1', '1 2'],
  },
  {
    name: 'a second copy of the runtime after resetModules changes nothing',
    needs: 'require',
    files: { 'late.ts': "export const use = (log) => beforeEach(withArgs((n) => log('late', n)));" },
    code: `
      beforeEach((n) => log('early', n));
      jest.resetModules();
      require('./late').use(log);
      it.each([1, 2])('row', (n) => { jest.resetModules(); });`,
    log: ['early 1', 'late 1', 'early 2', 'late 2'],
  },
  {
    name: 'automock leaves the runtime working',
    needs: 'require',
    files: { 'real.ts': "export const name = () => 'real';" },
    code: `
      import { name } from './real';
      jest.enableAutomock();
      beforeEach(withArgs((n) => log(n, name())));
      it.each([1])('row', (n) => {});`,
    log: ['1 undefined'],
  },
  {
    name: 'mocks are still hoisted',
    needs: 'require',
    files: { 'real.ts': "export const name = () => 'real';" },
    code: `
      import { name } from './real';
      beforeEach((n) => log(n, name()));
      it.each([1])('row', (n) => {});
      jest.mock('./real', () => ({ name: () => 'mocked' }));`,
    log: ['1 mocked'],
  },
  {
    name: 'concurrent rows run their row hooks in order, with done and timeouts, and no other hook',
    unordered: true,
    code: `
      const steps = { ok: [], hook: [], test: [] };
      beforeEach(() => log('never'));
      beforeEach((how, done) => { steps[how].push('outer'); if (how !== 'hook') done(); }, 200);
      afterEach((how) => log(how, steps[how]));
      describe('inner', () => {
        beforeEach((how) => { steps[how].push('inner'); });
        afterEach((how) => { steps[how].push('after'); });
        it.concurrent.each(['ok', 'hook', 'test'])('%s', async (how) => {
          steps[how].push('test');
          if (how === 'test') await new Promise(() => {});
        }, 300);
      });`,
    failures: { 'inner > hook': '200 ms for a hook', 'inner > test': '300 ms for a test' },
    log: [
      'ok ["outer","inner","test","after"]',
      'hook ["outer","after"]',
      'test ["outer","inner","test","after"]',
    ],
  },
  {
    name: 'a failing table does not take the error of a hook for its own',
    unordered: true,
    code: `
      beforeEach((how) => { if (how === 'hook') throw new Error('from the hook'); });
      afterEach((how, testInfo) => log(testInfo.title, testInfo.status));
      const body = async (how) => { if (how === 'test') throw new Error('expected'); };
      it.failing.each(['test', 'hook'])('serial %s', body);
      it.concurrent.failing.each(['test', 'hook', 'none'])('concurrent %s', body);`,
    failures: {
      'serial hook': 'from the hook',
      'concurrent hook': 'from the hook',
      'concurrent none': 'Failing test passed',
    },
    log: [
      'serial test passed',
      'serial hook failed',
      'concurrent test passed',
      'concurrent hook failed',
      'concurrent none failed',
    ],
  },
  {
    name: 'a library that wraps hooks still surrounds a row hook',
    needs: 'globals',
    code: `
      const original = globalThis.beforeEach;
      globalThis.beforeEach = (fn) =>
        original(fn.length > 0 ? (done) => { log('wrapper'); fn(done); } : () => (log('wrapper'), fn()));
      beforeEach(async (n) => { await sleep(5); log('hook', n); });
      it.each([1])('row', (n) => log('test'));`,
    log: ['wrapper', 'hook 1', 'test'],
  },
  {
    name: 'the status counts the failures that Jest adds last',
    code: `
      afterEach((n, testInfo) => log(n, testInfo.status));
      it.each([1])('snapshot', (n) => { expect(n).toMatchInlineSnapshot('2'); });
      it.each([2])('count', (n) => { expect.assertions(1); });
      it.each([3])('fine', (n) => { expect.assertions(1); expect(n).toBe(3); });`,
    failures: { snapshot: 'toMatchInlineSnapshot', count: 'expect.assertions' },
    log: ['1 failed', '2 failed', '3 passed'],
  },
];

export default cases.map((testCase) => ({ ...testCase, runner: 'jest' }));
