function failAt(step, { args }) {
  if (args.step === step) throw new Error(`fault in ${step}`);
}
extend({
  name: 'faulty',
  beforeTest(testInfo) {
    testInfo.onFinished(() => failAt('teardown', testInfo));
    failAt('beforeTest', testInfo);
  },
  afterTest(testInfo) {
    log(testInfo.title, testInfo.status);
    failAt('afterTest', testInfo);
  },
});
beforeEach(function () {
  log('hook for', this.currentTest.title);
});
for (const step of ['beforeTest', 'teardown', 'afterTest', 'none']) it(step, () => {});

export const expected = {
  failures: {
    beforeTest: 'fault in beforeTest',
    teardown: 'fault in teardown',
    afterTest: 'fault in afterTest',
  },
  log: [
    'beforeTest failed',
    'hook for teardown',
    'teardown failed',
    'hook for afterTest',
    'afterTest passed',
    'hook for none',
    'none passed',
  ],
};
