const passing =
  (fn) =>
  (...args) =>
    fn(...args);
const dropping = (fn) => () => fn();
const later = (fn) => async () => {
  await sleep(1);
  return fn();
};
const twice = (times, fn) => async () => {
  await fn();
  await fn();
};
const declared = (os) => log('declared', os);
const marked = withArgs((os) => log('variable', os));
beforeEach(passing((os) => log('passing', os)));
beforeEach(later(dropping((os) => log('nested', os))));
beforeEach(later(withArgs((os) => log('marked', os))));
beforeEach(dropping(declared));
beforeEach(dropping(marked));
afterEach(twice(2, (os) => log('twice', os)));
it('plain', () => {});
it.each(['ios'])('%s', (os) => {});

export const expected = {
  everywhere: true,
  log: ['passing ios', 'nested ios', 'marked ios', 'declared ios', 'variable ios', 'twice ios', 'twice ios'],
};
