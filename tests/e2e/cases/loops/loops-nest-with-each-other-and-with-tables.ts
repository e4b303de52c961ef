beforeEach((db, os, n = 'none') => log(db, os, n));
for (const [db, os] of [['pg', 'outer']]) {
  for (const os of ['ios', 'web']) it(`nested ${os}`, () => {});
  it.each([[1, 'table']])('table', (n, os) => {});
  describe('block', () => {
    it('inherits', () => {});
  });
}
describe.each(['lite'])('%s', (db) => {
  for (const os of ['tv']) it('in a table', () => {});
});

export const expected = {
  log: ['pg ios none', 'pg web none', 'pg table 1', 'pg outer none', 'lite tv none'],
};
