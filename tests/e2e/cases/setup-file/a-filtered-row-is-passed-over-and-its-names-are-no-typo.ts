import { extend, withArgs } from 'each-hooks';

extend({
  name: 'skip',
  skip: ({ title }) => log('asked about', title),
  resolve: ({ name }) => name === 'lazy' && (() => 1),
});
beforeEach(withArgs((n) => log(n)));
beforeEach(withArgs((other, lazy) => log('never')));
it.each([
  [1, 'other'],
  [2, 'chosen'],
  [3, 'other'],
])('%s %s', (n) => {});
it.each([4])('left out', (other) => {});

export const expected = { skipped: ['1 other', '3 other', 'left out'], log: ['asked about 2 chosen', '2'] };
