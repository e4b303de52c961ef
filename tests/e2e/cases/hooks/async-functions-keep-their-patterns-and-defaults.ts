beforeEach(async ({ a }, b = 'default') => log(a, b));
afterEach(async function (c, b = 'default') {
  log(c, b);
});
it.each([[1, { inner: 2 }]])('row', async (a, { inner: c }) => {});

export const expected = { everywhere: true, log: ['1 default', '2 default'] };
