jest.retryTimes(1);
it(
  'once',
  withArgs(async (testInfo) => {
    if (testInfo.attempt === 1) await testInfo.get('nobody');
  }),
);
it(
  'flaky',
  withArgs((testInfo) => {
    if (testInfo.attempt === 1) throw new Error('flaky');
  }),
);

export const expected = { everywhere: true, runner: 'jest', failures: { once: '"nobody"' } };
