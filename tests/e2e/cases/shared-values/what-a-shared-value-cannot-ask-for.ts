const asking = (name, names = ['os']) => sharedBy(names, ({ get }) => get(name));
extend({
  name: 'askers',
  resolve: {
    perTest: () => 1,
    byUser: sharedBy(['user'], () => 1),
    own: asking('os'),
    a: asking('perTest'),
    b: asking('user'),
    c: asking('byUser'),
    d: asking('testInfo'),
    e: asking('nobody'),
    f: asking('g'),
    g: asking('f'),
    h: asking('os', ['oss']), // here
  },
});
it.each([...'abcdefh', 'own'].map((name) => [name, 'ios', 'ann']))(
  '%s',
  withArgs(async (name, os, user, testInfo) => log(await testInfo.get(name))),
);

export const expected = {
  log: ['ios'],
  failures: {
    a: '"perTest", which is a per-test value',
    b: '"user", which is a per-test value of the row',
    c: '"byUser", which differs by "user"',
    d: '"testInfo", which is a per-test value',
    e: 'no extension in its scope provides',
    f: 'cycle: f -> g -> f',
    h: 'shared by "oss", which "h" does not have',
  },
};
