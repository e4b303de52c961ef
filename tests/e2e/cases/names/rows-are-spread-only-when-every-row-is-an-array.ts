beforeEach((a, b = 'none') => log(a, b));
it.each([1, 2])('scalars', (a) => {});
it.each([[1, 2], 3])('mixed', (a) => {});
it.each([
  [1, 2],
  [3, 4],
])('arrays', (a, b) => {});

export const expected = { log: ['1 none', '2 none', '[1,2] none', '3 none', '1 2', '3 4'] };
