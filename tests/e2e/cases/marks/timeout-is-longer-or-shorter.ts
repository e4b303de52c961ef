import { extend } from 'each-hooks';

extend({ name: 'marks', timeout: ({ args }) => args.limit, fails: ({ args }) => args.isKnown });
const never = () => new Promise(() => {});
it.each([{ limit: 23 }])('shorter', ({ limit }) => never());
it.each([{ limit: 23, isKnown: true }])('a known hang', ({ limit }) => never());
describe('with a limit of its own', function () {
  // Mocha has no argument for it.
  this?.timeout?.(7);
  it.each([60_000, 0, Infinity])('longer %s', (limit) => sleep(40), 7);
  it.each([undefined])('unmarked', (limit) => never(), 7);
  for (const limit of [60_000]) it('loop', () => sleep(40), 7);
});

export const expected = {
  everywhere: true,
  failures: {
    jest: { shorter: 'timeout of 23 ms', 'with a limit of its own > unmarked': 'timeout of 7 ms' },
    vitest: { shorter: 'timed out in 23ms', 'with a limit of its own > unmarked': 'timed out in 7ms' },
    mocha: { shorter: 'Timeout of 23ms', 'with a limit of its own > unmarked': 'Timeout of 7ms' },
  },
};
