const show = (value) => log(typeof value === 'string' ? value : 'the context');
const list = [(os) => show(os)];
function setUp(options, ...rest) {
  afterEach(...rest);
}
function forward() {
  // eslint-disable-next-line prefer-rest-params
  return beforeEach.apply(this, arguments);
}

beforeEach(...list); // here
setUp({}, (version) => show(version));
const result = forward((locale) => show(locale));
it.each([['ios', '17', 'de']])('row', (os, version, locale) => {});

export const expected = {
  runner: 'vitest',
  log: ['the context', 'the context', 'the context'],
  warnings: ['<here>', 'takes "version", which is a row name', 'takes "locale", which is a row name'],
};
