beforeEach((n) => log(n));
it.each([1, 2])('left out %s', (n) => {});
it.only.each([3, 4])('kept %s', (n) => {});

export const expected = {
  runner: ['jest', 'vitest'],
  skipped: ['left out 1', 'left out 2'],
  log: ['3', '4'],
};
