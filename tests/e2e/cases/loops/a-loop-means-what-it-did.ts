const steps = [];
function* items() {
  try {
    for (const n of [1, 2, 3, 4]) {
      steps.push(n);
      yield { n };
    }
  } finally {
    steps.push('closed');
  }
}
beforeEach((n, testInfo) => log(n, testInfo.index));
outer: for (const { n } of items()) {
  for (const inner of [1, 2]) {
    if (n === 1 || inner === 2) continue outer;
    it(`row ${n}`, () => log('closure', n));
    if (n === 3) break outer;
  }
}
try {
  for (const n of [7, 8]) {
    it('before the throw', () => {});
    throw new Error('thrown');
  }
} catch (error) {
  steps.push(error.message);
}
it('outside', () => log(steps));

export const expected = {
  runner: ['jest', 'vitest', 'mocha'],
  log: ['2 0', 'closure 2', '3 0', 'closure 3', '7 0', '[1,2,3,"closed","thrown"]'],
};
