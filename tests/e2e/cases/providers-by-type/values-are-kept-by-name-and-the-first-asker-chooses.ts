type Database = unknown;
type Cache = unknown;
let built = 0;
const byType =
  (wanted, provider) =>
  ({ type }) =>
    type === wanted ? provider : undefined;
extend({ name: 'db', resolve: byType('Database', () => `db ${++built}`) });
extend({
  name: 'logged',
  priority: 1,
  resolve: byType('Database', async (_, next) => `logged ${await next()}`),
});
extend({ name: 'cache', resolve: byType('Cache', () => 'cache') });
describe('kept', () => {
  beforeEach(withArgs((primary = 'none') => log(primary)));
  beforeEach(withArgs((primary: Database) => log(primary)));
  it(
    'test',
    withArgs((primary: Cache, replica: Database, other: Cache) => log(primary, replica, other)),
  );
});
describe('clash', () => {
  extend({ name: 'second cache', resolve: byType('Cache', () => 'second') });
  it(
    'test',
    withArgs((store: Cache) => log('never')),
  );
});

export const expected = {
  log: ['none', 'logged db 1', 'logged db 1 logged db 2 cache'],
  failures: { 'clash > test': 'both provide "store"' },
};
