const prepared = new Set();
beforeEach(async (n) => {
  await sleep(30 - n * 10);
  prepared.add(n);
});
afterEach((n, testInfo) => log('after', n, testInfo.title, testInfo.status));
it.concurrent.each([1, 2, 3])('row %s', async (n) => {
  await sleep(n * 5);
  if (!prepared.has(n) || n === 2) throw new Error('row ' + n + ' fails');
});

export const expected = {
  everywhere: true,
  needs: 'concurrent',
  unordered: true,
  failures: { 'row 2': 'row 2 fails' },
  log: ['after 1 row 1 passed', 'after 2 row 2 failed', 'after 3 row 3 passed'],
};
