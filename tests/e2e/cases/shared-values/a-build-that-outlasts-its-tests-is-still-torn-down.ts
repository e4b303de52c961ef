extend({
  name: 'slow',
  resolve: {
    db: sharedBy([], async ({ onFinished }) => {
      await sleep(300);
      onFinished(() => log('close'));
    }),
  },
});
it(
  'test',
  withArgs((db) => log('never')),
  50,
);

export const expected = { runner: ['jest', 'vitest'], failures: { test: '50' }, log: ['close'] };
