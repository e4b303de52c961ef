const { withValues } = extend({
  name: 'db',
  resolve: { db: sharedBy(['engine'], () => {}, { defaults: { engine: 'sqlite' } }) },
});
const useDb = withValues(({ db }) => {});

it.each([{ engin: 'pg' }, { engin: 'mysql' }])('misspelt', useDb);
it.each(['pg', 'mysql'])('nameless', useDb); // here
it.each([{ size: 1 }])('another column', useDb);
class Target {
  engine = 'pg';
  size = 1;
}
it.each([new Target()])(
  'instance',
  withValues(({ size, db }) => {}),
);
it.each(Object.entries({ main: { engine: 'pg' } }))(
  'entry',
  withArgs((name, options, db) => {}),
);

export const expected = {
  needs: 'declared order',
  warnings: [
    '"misspelt" gets "db" for the default "engine". Its row has "engin".',
    '<here>1 have no names.',
    ...['instance', 'entry'].map(
      (title) => `"${title}" gets "db" for the default "engine". A value of the table`,
    ),
  ],
};
