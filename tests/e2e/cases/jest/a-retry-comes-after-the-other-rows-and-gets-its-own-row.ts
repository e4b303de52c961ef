jest.retryTimes(1);
let tries = 0;
beforeEach((n, testInfo) => log(n, testInfo.attempt));
it.each([1, 2, 3])('row %s', (n) => {
  if (n === 1 && tries++ === 0) throw new Error('flaky');
});

export const expected = { log: ['1 1', '2 1', '3 1', '1 2'] };
