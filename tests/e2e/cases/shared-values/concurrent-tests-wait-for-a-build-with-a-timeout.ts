const { withValues } = extend({
  name: 'slow',
  resolve: { db: sharedBy([], () => sleep(1100).then(() => 'db'), { timeout: 60_000 }) },
});

it.concurrent.each([{ id: 1 }, { id: 2 }])(
  'row $id',
  withValues(({ db }) => log(db)),
  1000,
);

export const expected = { needs: 'concurrent', log: ['db', 'db'] };
