beforeEach((n, kind = 'none') => log(n, kind));
describe('statement', async () => {
  for (const n of [1, 2]) {
    await sleep(1);
    it(`row ${n}`, () => {});
  }
});
describe('callback', async () => {
  for (const kind of ['outer']) {
    await Promise.all(
      [20, 1].map(async (n) => {
        await sleep(n);
        it(`row ${n}`, () => {});
      }),
    );
  }
  it('outside', () => {});
});

export const expected = { runner: 'vitest', log: ['1 none', '2 none', '1 outer', '20 outer'] };
