const passOn = (fn) =>
  function (...args) {
    return fn.apply(this, args);
  };
const supply = (value, fn) => () => fn(value);

extend({ name: 'db', resolve: { db: async () => 'db' } });
const stray = withArgs((db) => log('never'));
beforeEach(withArgs((testInfo) => {}));

describe.each(['de'])('block', (locale) => {
  it('by name', passOn(withArgs((db, locale) => log(db, locale))));
  it(
    'after what the wrapper gives',
    supply(
      'own',
      withArgs((first, db) => log(first, db)),
    ),
  );
  it('done', passOn(withArgs((locale, done) => setTimeout(() => (log(locale), done()), 5))));
  it('stray', () => stray());
});

export const expected = {
  runner: ['jest', 'mocha'],
  log: ['db de', 'own db', 'de'],
  failures: { 'block > stray': 'no telling which test' },
};
