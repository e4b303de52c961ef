// On Jest 29 the first test ends after the runner has come to it, and the second before.
jest.retryTimes(1);
afterEach((ms) => Promise.reject(new Error('from the hook')));

const fail = (ms) => sleep(ms).then(() => Promise.reject(new Error('from the body')));
it.concurrent.failing.each([40])('known bug', (ms) => fail(ms));
it.concurrent.each([0, 80])('after %d ms', (ms) => fail(ms));

export const expected = {
  runner: 'jest',
  failures: {
    'known bug': ['from the hook'],
    'after 0 ms': ['from the body', 'from the hook'],
    'after 80 ms': ['from the body', 'from the hook'],
  },
};
