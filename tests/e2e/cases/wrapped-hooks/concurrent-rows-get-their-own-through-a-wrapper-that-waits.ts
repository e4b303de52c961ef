let delay = 30;
const later =
  (fn) =>
  async (...args) => {
    await sleep((delay -= 10));
    return fn(...args);
  };
beforeEach(later((n, testInfo) => log(n, testInfo.title)));
it.concurrent.each([1, 2, 3])('row %s', async (n) => {});

export const expected = { needs: 'concurrent', unordered: true, log: ['1 row 1', '2 row 2', '3 row 3'] };
