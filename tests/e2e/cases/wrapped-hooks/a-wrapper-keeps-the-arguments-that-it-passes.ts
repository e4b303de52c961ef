const withDb = (fn) => () => fn('own');
const first =
  (fn) =>
  (...args) =>
    fn('own', ...args);
beforeAll(withDb((db) => log('all', db)));
beforeEach(withDb((db) => log('each', db)));
beforeEach(first((db, os) => log('both', db, os)));
beforeEach(withDb((dbs) => {}));
it('plain', () => {});
describe.each([['pg', 'ios']])('%s', (db, os) => {
  it('test', () => {});
});

export const expected = { log: ['all own', 'each own', 'each own', 'both own ios'] };
