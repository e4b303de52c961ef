const isJest = typeof jest !== 'undefined';
if (isJest) jest.retryTimes(2, { retryImmediately: variant });
extend({
  name: 'db',
  resolve: {
    db: sharedBy(['engine'], ({ args, onFinished }) => {
      log('open', args.engine);
      onFinished(() => log('close', args.engine));
    }),
  },
});

function declare(engine, title, failures) {
  describe.each([[engine]])(title, function (engine) {
    const isMocha = this?.retries?.(2);
    const check = withArgs((db, testInfo) => {
      if (testInfo.attempt <= failures) throw new Error('red');
    });
    it('first', ...(isJest || isMocha ? [] : [{ retry: 2 }]), check);
    it('second', ...(isJest || isMocha ? [] : [{ retry: 2 }]), check);
  });
}
declare('pg', 'flaky', 1);
declare('sqlite', 'broken', 3);
declare('mysql', 'sound', 0);

export const expected = [
  { label: 'as the runner orders retries', variant: false },
  { label: 'at once', variant: true, runner: 'jest' },
].map((item) => ({
  ...item,
  log: ['pg', 'sqlite', 'mysql'].flatMap((engine) => [`open ${engine}`, `close ${engine}`]),
  failures: {
    jest: { 'broken > first': 'red', 'broken > second': 'red' },
    mocha: { 'broken > first': 'red', 'broken > second': 'red' },
    vitest: { 'broken > first': ['red', 'red', 'red'], 'broken > second': ['red', 'red', 'red'] },
  },
}));
