let builds = 0;
const options = typeof jest === 'undefined' ? [{ retry: 1 }] : (jest.retryTimes(1), []);
extend({
  name: 'db',
  resolve: { db: sharedBy([], ({ onFinished }) => (onFinished(() => log('close')), ++builds)) },
});
it(
  'test',
  ...options,
  withArgs((db) => {
    log(db);
    if (db === 1) throw new Error('flaky');
  }),
);

export const expected = { runner: ['jest', 'vitest'], log: ['1', 'close', '2', 'close'] };
