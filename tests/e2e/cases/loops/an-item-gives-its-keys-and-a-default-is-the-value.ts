beforeEach((os, version) => log(os, version));
for (const device of [{ os: 'ios', version: 1 }]) it('whole', () => {});
for (const { os } of [{ os: 'android', version: 2 }]) it('array', () => {});
for (const { os } of new Set([{ os: 'web', version: 3 }])) it('set', () => {});
for (const { os, version = 'latest' } of [{ os: 'tv' }]) it('default', () => {});
[{ os: 'watch' }].forEach(({ os, version = 'latest' }) => {
  it('callback default', () => {});
});

export const expected = {
  runner: ['jest', 'vitest', 'mocha'],
  log: ['ios 1', 'android 2', 'web 3', 'tv latest', 'watch latest'],
};
