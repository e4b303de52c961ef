let builds = 0;
extend({
  name: 'session',
  resolve: { session: ({ onFinished }) => (onFinished(({ status }) => log('close', status)), ++builds) },
});
describe('flaky', function () {
  this.retries(2);
  beforeEach((os, session, testInfo) => log(os, session, testInfo.attempt));
  for (const os of ['ios', 'web']) {
    it(
      os,
      withArgs((session) => {
        if (session < 3) throw new Error('flaky');
      }),
    );
  }
});

export const expected = {
  log: [
    'ios 1 1',
    'close failed',
    'ios 2 2',
    'close failed',
    'ios 3 3',
    'close passed',
    'web 4 1',
    'close passed',
  ],
};
