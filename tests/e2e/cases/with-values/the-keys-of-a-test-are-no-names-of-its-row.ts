const { withValues } = extend({
  name: 'db',
  resolve: { db: () => 'provided' },
  afterTest: ({ args }) => log(args),
});

// Were `db` a row name, this would be a row hook, and would get `undefined`.
beforeEach(withArgs((db) => log('hook', db)));

it.each([{ size: 1 }, { size: 2, db: 'of the row' }])(
  'object $size',
  withValues(({ size, db }) => log(size, db)),
);
class Case {
  get size() {
    return 4;
  }
}
it.each([new Case()])(
  'instance',
  withValues(({ size, db }) => log(size, db)),
);
describe.each([['pg']])('%s', (engine) => {
  it.each([[{ size: 3 }]])(
    'inner',
    withValues(({ engine, size }) => log(engine, size)),
  );
});

export const expected = {
  log: [
    ...['hook provided', '1 provided', '{"size":1}'],
    ...['hook of the row', '2 of the row', '{"size":2,"db":"of the row"}'],
    ...['hook provided', '4 provided', '{"size":4}'],
    ...['hook provided', 'pg 3', '{"engine":"pg","size":3}'],
  ],
};
