const inModes = {
  each: (rows) => (title, fn) =>
    it.each(['dark', 'light'].flatMap((mode) => rows.map((row) => [...row, mode])))(title, fn),
};
beforeEach((os, mode) => log(os, mode));
inModes.each([['ios']])('%s %s', (os, mode) => {});

export const expected = { log: ['ios dark', 'ios light'] };
