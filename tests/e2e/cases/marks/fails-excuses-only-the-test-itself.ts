import { extend, withArgs } from 'each-hooks';

extend({
  name: 'marks',
  fails: () => true,
  afterTest({ args }) {
    if (args.step === 'afterTest') throw new Error('from afterTest');
  },
});
const fail = () => expect(1).toBe(2);
it.each(['afterTest'])('%s', (step) => fail());
it.each(['ours'])(
  '%s',
  withArgs((step, missing) => {}),
);
describe('before', () => {
  beforeEach(() => Promise.reject(new Error('from beforeEach')));
  it('plain', fail);
});
describe('after', () => {
  afterEach(() => Promise.reject(new Error('from afterEach')));
  it('plain', fail);
});

export const expected = [
  ['jest', []],
  ['mocha', []],
  // Vitest lists the test's own error too.
  ['vitest', ['expected 1 to be 2']],
].map(([runner, own]) => ({
  runner,
  label: runner,
  failures: {
    afterTest: [...own, 'from afterTest'],
    ours: '"missing"',
    'before > plain': 'from beforeEach',
    'after > plain': [...own, 'from afterEach'],
  },
}));
