import { itSorts } from './helper.js';

describe.each([{ db: 'pg' }, { db: 'lite' }])('on $db', ({ db }) => {
  it.each`
    size | unit
    ${1} | ${'kb'}
    ${2} | ${'mb'}
  `('stores $size', () => {});

  it(`connects to ${db}`, () => {});

  describe.each([['inner']])('shadowed', (db) => {
    it('sees the inner name', () => expect(db).toBe('inner'));
  });
});

describe.each([1, 2])('uneven %i', (n) => {
  if (n === 2) it('is only in the second', () => {});
  it('is in both', () => {});
});

itSorts([[2, 1]]);
itSorts([[4, 3]]);
