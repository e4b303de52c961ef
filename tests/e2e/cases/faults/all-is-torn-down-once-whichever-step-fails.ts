const limit = variant.fault === 'hangs' ? 400 : 60000;
// One extension and one table, with a fault at each step in turn.
import { extend } from 'each-hooks';

if (variant.runner === 'jest') {
  jest.setTimeout(limit);
  jest.useFakeTimers();
} else {
  vi.setConfig({ hookTimeout: limit });
  beforeAll(() => {
    vi.useFakeTimers();
    return () => vi.useRealTimers();
  });
}

function at(step, row) {
  if (step !== row) return;
  if (variant.fault === 'throws') throw new Error('fault in ' + step);
  return variant.fault === 'rejects' ? Promise.reject(new Error('fault in ' + step)) : new Promise(() => {});
}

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
beforeEach((step, first, second) => at('beforeEach', step), limit);
afterEach((step) => at('afterEach', step), limit);
(variant.concurrent ? it.concurrent : it).each([...variant.steps, 'none'])(
  '%s',
  async (step) => at('test', step),
  limit,
);

export const expected = ['jest', 'vitest'].flatMap((runner) =>
  [false, true].flatMap((concurrent) =>
    ['throws', 'rejects', 'hangs'].map((fault) => expectedOf(runner, concurrent, fault)),
  ),
);

function expectedOf(runner, concurrent, fault) {
  const steps = ['beforeTest', 'provider', 'beforeEach', 'test', 'afterEach', 'teardown', 'afterTest'];
  function logOf(step) {
    const statusAt = (later) => (steps.indexOf(step) < steps.indexOf(later) ? 'failed' : 'passed');
    const closed = [`close second ${statusAt('teardown')}`, `close first ${statusAt('afterTest')}`];
    return [...(step === 'beforeTest' ? [] : closed), `afterTest ${statusAt('afterTest')}`].map(
      (line) => `${step}: ${line}`,
    );
  }
  return {
    label: `${concurrent ? 'concurrent' : 'serial'} ${fault}`,
    variant: { runner, concurrent, fault, steps },
    runner,
    needs: fault === 'hangs' ? 'setConfig' : [],
    unordered: concurrent,
    failures: Object.fromEntries(steps.map((step) => [step, fault === 'hangs' ? '400' : `fault in ${step}`])),
    log: [
      ...steps.flatMap(logOf),
      ...['close second', 'close first', 'afterTest'].map((text) => `none: ${text} passed`),
    ],
  };
}
