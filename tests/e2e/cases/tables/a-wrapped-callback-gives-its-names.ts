const wrap =
  (fn) =>
  (...args) =>
    fn(...args);
const later =
  (fn) =>
  async (...args) => {
    await sleep(1);
    return fn(...args);
  };
const copying = (fn) => (row) => fn({ ...row });
const declared = (os) => {};
beforeEach((os) => log(os));
it.each(['once'])(
  '%s',
  wrap((os) => {}),
);
it.each(['nested'])('%s', wrap(later((os) => {})));
it.each(['declared'])('%s', wrap(declared));
it.each([{ os: 'copied' }])(
  '$os',
  copying(({ os }) => {}),
);
it.each(['marked'])('%s', later(withArgs((os, testInfo) => log(testInfo.title))));
describe.each(['block'])(
  '%s',
  wrap((os) => {
    it('test', () => {});
  }),
);

export const expected = { log: ['once', 'nested', 'declared', 'copied', 'marked', 'marked', 'block'] };
