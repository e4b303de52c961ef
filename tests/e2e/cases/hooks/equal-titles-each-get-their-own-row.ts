let prepared;
beforeEach((n) => {
  prepared = n;
});
for (const rows of [
  [1, 2],
  [3, 4],
])
  it.each(rows)('same', (n) => log(prepared, n));

export const expected = { log: ['1 1', '2 2', '3 3', '4 4'] };
