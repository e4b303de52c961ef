import { extend, withArgs } from 'each-hooks';

let built = 0;
extend({
  name: 'counter',
  resolve: { value: () => ++built },
  afterTest: ({ status, errors }) => log(status, errors.length),
});
it.each([1])(
  'row',
  { retry: 1 },
  withArgs((n, value, testInfo) => {
    log(value, testInfo.attempt, testInfo.store.size);
    testInfo.store.set('used', true);
    if (value === 1) throw new Error('flaky');
  }),
);

export const expected = { runner: 'vitest', log: ['1 1 0', 'failed 1', '2 2 0', 'passed 0'] };
