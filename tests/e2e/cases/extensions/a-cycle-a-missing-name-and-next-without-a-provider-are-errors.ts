import { extend, withArgs } from 'each-hooks';

extend({
  name: 'tangle',
  resolve: {
    a: async (testInfo) => {
      await sleep(1);
      return testInfo.get('b');
    },
    b: ({ get }) => get('c'),
    c: (testInfo) => testInfo.get('a'),
    lonely: (_, next) => next(),
    base: async () => {
      await sleep(2);
      return 1;
    },
    left: ({ get }) => get('base'),
    diamond: ({ get }) => Promise.all([get('left'), get('base')]),
  },
});
it(
  'cycle',
  withArgs((a) => {}),
);
it(
  'cycle entered twice',
  withArgs(async (testInfo) => {
    await Promise.all([testInfo.get('a'), testInfo.get('b')]);
  }),
);
it(
  'next',
  withArgs((lonely) => {}),
);
it(
  'get',
  withArgs((testInfo) => testInfo.get('bse')),
);
it.each([1])(
  'parameter',
  withArgs((n, diamnod) => {}), // here
);
it(
  'diamond',
  withArgs((diamond) => log(diamond)),
);

export const expected = {
  failures: {
    cycle: 'a -> b -> c -> a',
    'cycle entered twice': 'b -> c -> a -> b',
    next: 'nothing provides "lonely" at a lower priority',
    get: 'The nearest is "base"',
    parameter: '<here>',
  },
  log: ['[1,1]'],
};
