let runs = 0;
afterEach((os, testInfo) => log(testInfo.attempt, testInfo.status));
it.each(['ios'])('%s', { retry: 1, repeats: 2 }, (os) => {
  if ([1, 4].includes(++runs)) throw new Error('flaky');
});

export const expected = { log: ['1 failed', '2 passed', '1 passed', '1 failed', '2 passed'] };
