const failing = it.fails ?? it.failing;
const swapping = (fn) => (a, b) => fn(b, a);
describe('missing', () => {
  beforeEach((os, verison) => {});
  failing.each([['ios', 1]])('row', (os, version) => {
    throw new Error('known bug');
  });
});
describe('different', () => {
  beforeEach((os) => {});
  failing.each([['ios', 1]])(
    'row',
    swapping((version, os) => {
      throw new Error('known bug');
    }),
  );
  failing.each([['ios', 1]])('expected', (os, version) => {
    throw new Error('known bug');
  });
});
failing(
  'marked',
  withArgs((nobody) => {}),
);
failing(
  'get',
  withArgs(async (testInfo) => {
    await testInfo.get('nobody');
  }),
);

export const expected = {
  runner: ['jest', 'vitest'],
  failures: {
    'missing > row': '"verison"',
    'different > row': 'but the callback received',
    marked: '"nobody"',
    get: 'has no name "nobody"',
  },
};
