import { withArgs } from 'each-hooks';

beforeEach((n) => {
  log('bare', typeof n);
  if (!n.task) n();
});
beforeEach(withArgs((n) => log('marked', n)));
it.each([1])('chosen', (n) => {});

export const expected = { log: ['bare function', 'marked 1'] };
