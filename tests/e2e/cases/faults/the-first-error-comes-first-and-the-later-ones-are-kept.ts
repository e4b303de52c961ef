import { extend } from 'each-hooks';

const fail = (message) => () => {
  throw new Error(message);
};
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
(variant === 'concurrent' ? it.concurrent : it)('test', async () => fail('first')());

export const expected = ['serial', 'concurrent'].map((variant) => ({
  label: variant,
  variant,
  failures: { test: ['first', 'second', 'third', 'fourth'] },
  log: ['["first","second","third"]'],
}));
