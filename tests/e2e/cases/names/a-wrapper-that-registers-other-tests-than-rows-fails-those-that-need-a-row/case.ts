import { twiceTest } from './wrapper';

describe('needs', () => {
  beforeEach((n) => log(n));
  twiceTest.each([1])('row ', (n) => {}); // here
});
twiceTest.each([2])('free ', (n) => log(n));

export const expected = {
  failures: {
    jest: { 'needs > row a': '<here>', 'needs > row b': 'has 1 rows but registered 2' },
    vitest: { 'needs > row a': '<here>', 'needs > row b': 'has 1 rows but registered 2' },
    mocha: { 'needs > row a': '<here>' },
  },
  log: ['2', '2'],
};
