/** TypeScript test files for the transforms. */

/** Twenty lines with two tables and two row hooks. */
export const suiteWithTables = (id: number): string => `describe('checkout ${id}', () => {
  let driver: Driver;
  beforeEach((platform: string, version?: string) => { driver = start(platform, version); });
  afterEach((platform: string) => saveLogs(driver, platform));

  it.each([
    ['ios', '17', ${id}],
    ['android', '14', ${id + 1}],
  ])('pays on %s', async (platform: string, version: string, total: number) => {
    expect(await driver.pay(total)).toEqual({ platform, version, total });
  });

  it.each\`
    platform     | total
    \${'ios'}     | \${${id}}
    \${'android'} | \${${id + 1}}
  \`('refunds on $platform', async ({ platform, total }: Row) => {
    expect(await driver.refund(total)).toEqual({ platform, total });
  });
});
`;

/** Twenty lines of ordinary tests. */
export const plainSuite = (id: number): string => `describe('cart ${id}', () => {
  let cart: Cart;
  beforeEach(() => { cart = new Cart(${id}); });
  afterEach(() => cart.close());

  it('adds up', async () => {
    for (const price of [1, 2, ${id}]) {
      await cart.add({ price, count: 1 });
    }
    expect(cart.total).toBe(${id + 3});
  });

  it('empties', async () => {
    await cart.add({ price: ${id}, count: 2 });
    expect(cart.items).toHaveLength(1);
    await cart.clear();
    expect(cart.items).toEqual([]);
    expect(cart.total).toBe(0);
  });
});
`;

/** Twenty lines with two loops and a row hook. */
export const suiteWithLoops = (id: number): string => `describe('search ${id}', () => {
  let driver: Driver;
  beforeEach((platform: string) => { driver = start(platform); });

  for (const { platform, version } of devices) {
    it('finds on ' + platform, async () => {
      expect(await driver.find(${id})).toEqual({ platform, version });
    });
  }

  ['ios', 'android'].forEach((platform: string) => {
    it('sorts on ' + platform, async () => {
      for (const order of ['up', 'down']) {
        expect(await driver.sort(order)).toHaveLength(${id});
      }
    });
  });

  afterEach(() => driver.quit());
});
`;

export const fileOf = (suite: (id: number) => string, lines: number): string =>
  Array.from({ length: lines / 20 }, (_, id) => suite(id)).join('');
