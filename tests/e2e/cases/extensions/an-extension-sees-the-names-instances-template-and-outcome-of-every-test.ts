import { extend } from 'each-hooks';

const large = { items: Array(100000).fill(0) };
extend({
  name: 'report',
  beforeTest(testInfo) {
    for (const swap of [
      () => (testInfo.args.data = 0),
      () => (testInfo.values[0] = 0),
      () => (testInfo.args = {}),
    ]) {
      expect(swap).toThrow();
    }
  },
  afterTest: ({ template, args, status }) => log(template, Object.keys(args), args.data === large, status),
});
it.each([
  [1, large],
  [2, large],
])('row %s', (n, data) => {
  expect(data).toBe(large);
  if (n === 2) throw new Error('two');
});
it('plain', () => {});
it.skip('skipped', () => {});

export const expected = {
  failures: { 'row 2': 'two' },
  skipped: ['skipped'],
  log: ['row %s ["n","data"] true passed', 'row %s ["n","data"] true failed', 'undefined [] false passed'],
};
