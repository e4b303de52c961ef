const _ = {
  each(rows, fn) {
    for (const key of Object.keys(rows)) if (fn(rows[key], key, rows) === false) return;
  },
  forEach: (rows, fn) => rows.forEach(fn),
};
beforeEach((os, version) => log(os, version));
_.forEach([{ os: 'web', version: 1 }], (device) => {
  it('by key', () => {});
});
_.each({ ios: 17, android: 14, never: 0 }, (version, os) => {
  it(os, () => {});
  return os !== 'android';
});

export const expected = { log: ['web 1', 'ios 17', 'android 14'] };
