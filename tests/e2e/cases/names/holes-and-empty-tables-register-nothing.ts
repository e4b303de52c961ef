beforeEach((n, testInfo) => log(n, testInfo.index));
// eslint-disable-next-line no-sparse-arrays
it.each([1, , 3])('sparse', (n) => {});
describe('empty', () => {
  beforeEach((only) => log('never'));
  it.each([])('none', (only) => {});
  it('plain', () => {});
});

export const expected = { runner: 'vitest', log: ['1 0', '3 2'] };
