let isOpen = false;
extend({
  name: 'slow',
  resolve: {
    db: sharedBy(['kind'], async ({ onFinished }) => {
      log('open');
      await sleep(10);
      isOpen = true;
      onFinished(() => {
        isOpen = false;
        log('close');
      });
    }),
  },
});
it.concurrent.each([
  ['pg', 1],
  ['pg', 30],
  ['pg', 10],
])(
  '%s %s',
  withArgs(async (kind, ms, db) => {
    await sleep(ms);
    log(isOpen);
  }),
);

export const expected = { needs: 'concurrent', log: ['open', 'true', 'true', 'true', 'close'] };
