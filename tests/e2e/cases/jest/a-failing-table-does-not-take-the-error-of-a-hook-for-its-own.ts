beforeEach((how) => {
  if (how === 'hook') throw new Error('from the hook');
});
afterEach((how, testInfo) => log(testInfo.title, testInfo.status));
const body = async (how) => {
  if (how === 'test') throw new Error('expected');
};
it.failing.each(['test', 'hook'])('serial %s', body);
it.concurrent.failing.each(['test', 'hook', 'none'])('concurrent %s', body);

export const expected = {
  unordered: true,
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
};
