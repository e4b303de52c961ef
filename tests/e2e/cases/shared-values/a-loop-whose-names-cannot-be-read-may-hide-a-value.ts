const { withValues } = extend({
  name: 'db',
  resolve: { db: sharedBy(['engine'], () => {}, { defaults: { engine: 'sqlite' } }) },
});
const suiteFor = (title) => (engine) =>
  it(
    `${title} ${engine}`,
    withValues(({ db }) => {}),
  );

const sorting = suiteFor('sorts');
['pg'].forEach(sorting);
for (const size of [1]) sorting(size);

export const expected = {
  plugin: { loops: true },
  warnings: ['"sorts pg" gets "db" for the default "engine".'],
};
