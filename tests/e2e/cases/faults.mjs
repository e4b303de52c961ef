// One extension and one test, with a fault at each step in turn.
const STEPS = ['beforeTest', 'provider', 'beforeEach', 'test', 'afterEach', 'teardown', 'afterTest'];
const FAULTS = {
  throws: "throw new Error('fault in ' + step);",
  rejects: "return Promise.reject(new Error('fault in ' + step));",
  hangs: 'return new Promise(() => {});',
};

const SHORT_TIMEOUTS = {
  jest: 'jest.setTimeout(400); jest.useFakeTimers();',
  vitest:
    'vi.setConfig({ hookTimeout: 400 }); beforeAll(() => { vi.useFakeTimers(); return () => vi.useRealTimers(); });',
};

function expectedLog(step) {
  const reached = (other) => STEPS.indexOf(other) <= STEPS.indexOf(step);
  const failedBy = (other) => (STEPS.indexOf(step) < STEPS.indexOf(other) ? 'failed' : 'passed');
  return [
    ...(reached('provider')
      ? [`close second ${failedBy('teardown')}`, `close first ${failedBy('afterTest')}`]
      : []),
    `afterTest ${failedBy('afterTest')}`,
  ].map((line) => `${step}: ${line}`);
}

const faultCase = (runner, modifier, [fault, statement]) => ({
  name: `all is torn down once when a step ${fault} in ${runner}${modifier}`,
  runner,
  needs: fault === 'hangs' ? 'setConfig' : [],
  unordered: modifier !== '',
  code: `
    ${SHORT_TIMEOUTS[runner]}
    const at = (step, row) => { if (step === row) { ${statement} } };
    const note = ({ args, status }, text) => log(args.step + ':', text, status);
    extend({
      name: 'faulty',
      beforeTest: ({ args }) => at('beforeTest', args.step),
      afterTest: (testInfo) => (note(testInfo, 'afterTest'), at('afterTest', testInfo.args.step)),
      resolve: {
        first: (testInfo) => testInfo.onFinished(() => note(testInfo, 'close first')),
        second(testInfo) {
          testInfo.onFinished(() => (note(testInfo, 'close second'), at('teardown', testInfo.args.step)));
          return at('provider', testInfo.args.step);
        },
      },
    });
    beforeEach((step, first, second) => at('beforeEach', step), 400);
    afterEach((step) => at('afterEach', step), 400);
    it${modifier}.each(${JSON.stringify([...STEPS, 'none'])})('%s', async (step) => at('test', step), 400);`,
  failures: Object.fromEntries(STEPS.map((step) => [step, fault === 'hangs' ? '400' : `fault in ${step}`])),
  log: [
    ...STEPS.flatMap(expectedLog),
    ...['close second', 'close first', 'afterTest'].map((text) => `none: ${text} passed`),
  ],
});

export default [
  ...['jest', 'vitest'].flatMap((runner) =>
    ['', '.concurrent'].flatMap((modifier) =>
      Object.entries(FAULTS).map((fault) => faultCase(runner, modifier, fault)),
    ),
  ),
  ...['', '.concurrent'].map((modifier) => ({
    name: `the first error comes first and the later ones are kept${modifier}`,
    code: `
      const fail = (message) => () => { throw new Error(message); };
      extend({
        name: 'faulty',
        beforeTest(testInfo) {
          testInfo.onFinished(fail('third'));
          testInfo.onFinished(fail('second'));
        },
        afterTest({ errors }) {
          log(errors.map(({ message }) => message));
          fail('fourth')();
        },
      });
      it${modifier}('test', async () => fail('first')());`,
    failures: { test: ['first', 'second', 'third', 'fourth'] },
    log: ['["first","second","third"]'],
  })),
  {
    name: 'a provider that outlasts the timeout is still closed, and its hook does not run late',
    code: `
      let release;
      const gate = new Promise((resolve) => { release = resolve; });
      extend({ name: 'slow', resolve: { slow: async ({ onFinished }) => { await gate; onFinished(() => log('closed')); } } });
      describe('slow', () => {
        beforeEach(withArgs((slow) => log('never')), 50);
        afterEach(withArgs((slow) => log('never')));
        it('test', () => {});
      });
      afterAll(async () => { release(); await sleep(20); });`,
    failures: { 'slow > test': '50' },
    log: ['closed'],
  },
  {
    name: 'a provider that fails is reported once',
    code: `
      extend({ name: 'broken', resolve: { db() { log('built'); throw new Error('no server'); } } });
      beforeEach(withArgs((db) => log('never')));
      afterEach(withArgs((db) => log('never')));
      it('test', () => {});`,
    failures: { test: 'no server' },
    log: ['built'],
  },
];
