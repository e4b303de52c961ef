const once = (fn) => beforeAll(() => fn());

describe.each(['pg', 'lite'])('inside %s', (db) => {
  once((db) => log(db));
  it('test', () => {});
});
describe('outside', () => {
  once((db) => log('never')); // here
  describe.each(['pg'])('%s', (db) => it('test', () => {}));
});

export const expected = {
  log: ['pg', 'lite'],
  failures: { jest: { 'outside > pg > test': 'Mark it with withArgs' } },
  errors: { vitest: ['Mark it with withArgs'], mocha: ['Mark it with withArgs'] },
  skipped: { vitest: ['outside > pg > test'] },
};
