beforeEach((n, testInfo) => log(n, testInfo.attempt));
afterEach((n, testInfo) => log(testInfo.status, testInfo.errors.length));
let tries = 0;
it.each([1, 2])('retry %s', { retry: 1 }, (n) => {
  if (tries++ === 0) throw new Error('flaky');
});
it.each([3])('repeat', { repeats: 1 }, (n) => {});

export const expected = {
  log: ['1 1', 'failed 1', '1 2', 'passed 0', '2 1', 'passed 0', '3 1', 'passed 0', '3 1', 'passed 0'],
};
