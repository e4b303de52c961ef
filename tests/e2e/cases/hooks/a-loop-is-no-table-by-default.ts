beforeEach((os) => {
  log(typeof os);
  if (!os.task) os();
});
for (const os of ['ios']) it('test', () => {});
it.each([1])('row', (n) => {});

export const expected = { runner: ['jest', 'vitest'], log: ['function', 'function'] };
