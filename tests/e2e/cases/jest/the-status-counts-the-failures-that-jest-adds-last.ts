afterEach((n, testInfo) => log(n, testInfo.status));
it.each([1])('snapshot', (n) => {
  expect(n).toMatchInlineSnapshot('2');
});
it.each([2])('count', (n) => {
  expect.assertions(1);
});
it.each([3])('fine', (n) => {
  expect.assertions(1);
  expect(n).toBe(3);
});

export const expected = {
  failures: { snapshot: 'toMatchInlineSnapshot', count: 'expect.assertions' },
  log: ['1 failed', '2 failed', '3 passed'],
};
