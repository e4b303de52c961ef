beforeEach(() => log('outer first'));
beforeEach(async (n) => {
  await sleep(5);
  log('outer row', n);
});
afterEach((n) => log('outer after', n));
describe('inner', () => {
  beforeEach((n) => log('inner row', n));
  beforeEach(() => log('inner last'));
  afterEach(() => log('after A'));
  afterEach((n) => log('after B', n));
  it.each([1])('row', (n) => {});
});

export const expected = {
  log: {
    jest: [
      'outer first',
      'outer row 1',
      'inner row 1',
      'inner last',
      'after A',
      'after B 1',
      'outer after 1',
    ],
    mocha: [
      'outer first',
      'outer row 1',
      'inner row 1',
      'inner last',
      'after A',
      'after B 1',
      'outer after 1',
    ],
    vitest: [
      'outer first',
      'outer row 1',
      'inner row 1',
      'inner last',
      'after B 1',
      'after A',
      'outer after 1',
    ],
  },
};
