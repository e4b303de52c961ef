let marked;
describe.each(['de'])('first', (locale) => {
  marked = withArgs((locale) => log('got', locale));
  it.concurrent('waits', () => sleep(20));
  describe.each(['fr'])('second', (locale) => {
    it.concurrent('calls', () => marked());
  });
});

export const expected = {
  runner: 'jest',
  failures: { 'first > second > calls': 'no telling which test' },
};
