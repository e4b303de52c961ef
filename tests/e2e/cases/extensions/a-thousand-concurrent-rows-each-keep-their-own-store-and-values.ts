import { extend, withArgs } from 'each-hooks';

let closed = 0;
extend({
  name: 'own',
  beforeTest: ({ store, args }) => store.set('n', args.n),
  resolve: {
    double: async ({ args, onFinished }) => {
      await sleep(args.n % 3);
      onFinished(() => closed++);
      return args.n * 2;
    },
  },
});
afterAll(() => log(closed));
it.concurrent.each(Array.from({ length: 1000 }, (_, n) => n))(
  'row',
  withArgs(async (n, double, testInfo) => {
    await sleep(n % 2);
    if (double !== n * 2 || testInfo.store.get('n') !== n) throw new Error('mixed up');
  }),
);

export const expected = { needs: 'concurrent', log: ['1000'] };
