import { extend, withArgs } from 'each-hooks';

extend({ name: 'extra', resolve: { extra: async () => 'extra' } });
it.each`
  a
  ${1}
`(
  'template',
  withArgs(({ a }, extra) => log(a, extra)),
);
describe.each([2])(
  'block',
  withArgs((b) =>
    it(
      'test',
      withArgs((b, extra) => log(b, extra)),
    ),
  ),
);
it.each([[3, 4]])(
  'rest',
  withArgs((c, ...others) => log(c, others)),
);
it.each([5])(
  'done',
  withArgs((d, extra, done = () => {}) => {
    log(d, extra);
    done();
  }),
);

export const expected = { unordered: ['mocha'], log: ['1 extra', '2 extra', '3 [4]', '5 extra'] };
