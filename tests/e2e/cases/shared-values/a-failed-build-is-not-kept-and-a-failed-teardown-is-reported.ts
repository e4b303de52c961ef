let builds = 0;
extend({
  name: 'faulty',
  resolve: {
    db: sharedBy([], ({ onFinished }) => {
      const build = ++builds;
      onFinished(() => log('close', build));
      if (build === 1) throw new Error('no server');
      onFinished(() => {
        throw new Error('cannot close');
      });
      return build;
    }),
  },
});
it.each([1, 2, 3])(
  'row %s',
  withArgs((n, db) => log('test', db)),
);

export const expected = {
  needs: 'declared order',
  failures: { 'row 1': 'no server' },
  errors: ['cannot close'],
  log: ['close 1', 'test 2', 'test 2', 'close 2'],
};
