import { withArgs } from 'each-hooks';

beforeAll((db) => log(db));
beforeAll(withArgs((db, locale) => log(db, locale)));
describe.each(['pg', 'lite'])('%s', (db) => {
  describe.each(['de', 'fr'])('%s', (locale) => it('test', () => {}));
});
describe.each([1])('unrelated', (n) => it('test', () => {}));

export const expected = { log: ['pg', 'pg de', 'pg fr', 'lite', 'lite de', 'lite fr'] };
