it.each([
  ['pg', 9],
  ['pg', 10],
  ['mysql', 100],
  ['sqlite', 100],
])('%s %s', (engine, size) => log(engine, size));
it.each(['a'])('other name %s', (engin) => log(engin));
it('plain', () => log('plain'));
for (const user of [{ role: 'admin' }, { role: 'guest' }]) it(`as ${user.role}`, () => log(user.role));
describe.each(['mysql', 'pg'])('on %s', (engine) => {
  beforeAll(() => log('start', engine));
  it('plain', () => log('in', engine));
});
describe.each(['oracle'])('outer %s', (engine) => {
  it.each(['sqlite', 'db2'])('inner %s', (engine) => log('inner', engine));
});

export const expected = {
  everywhere: true,
  // Mocha does not list what a filter leaves out.
  skipped: {
    jest: ['pg 9', 'mysql 100', 'as guest', 'on mysql > plain', 'outer oracle > inner db2'],
    vitest: ['pg 9', 'mysql 100', 'as guest', 'on mysql > plain', 'outer oracle > inner db2'],
    mocha: [],
  },
  log: ['pg 10', 'sqlite 100', 'a', 'plain', 'admin', 'start pg', 'in pg', 'inner sqlite'],
};
