import { extend } from 'each-hooks';

extend({ name: 'marks', only: ({ args }) => args.only });
beforeEach((n = 0) => log('before', n));
describe('outer', () => {
  describe('inner', () => it.each([{ n: 1 }, { n: 2, only: true }])('row $n', ({ n }) => {}));
});
it.skip.each([{ n: 3, only: true }])('skipped $n', ({ n }) => {});
it.only('own', () => {});
describe('other', () => {
  beforeAll(() => log('other'));
  it('plain', () => {});
});

// Mocha's workers refuse `.only`. tests/selection/runs.test.mjs has this in one process.
export const expected = {
  everywhere: true,
  runner: ['jest', 'vitest'],
  skipped: ['outer > inner > row 1', 'skipped 3', 'other > plain'],
  log: ['before 2', 'before 0'],
};
