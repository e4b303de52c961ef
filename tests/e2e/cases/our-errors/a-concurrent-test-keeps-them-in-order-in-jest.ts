jest.retryTimes(variant);
extend({ name: 'browsers', resolve: { browser: sharedBy(['locale'], () => 'browser') } });
afterEach((os, version) => {});

describe('a provider', () => {
  beforeEach(withArgs((browser) => {}));
  it.concurrent.each(['ios'])('row', (os) => {});
});
describe('the body', () => {
  it.concurrent.each(['ios'])('row', (os) => Promise.reject(new Error('from the body')));
});

export const expected = [
  { label: 'once', variant: 0, first: 'from the body' },
  // A retry stops at the first error of ours, and the afterEach hook then fails anew.
  { label: 'retried', variant: 1, first: 'asks for "version"' },
].map(({ first, ...item }) => ({
  ...item,
  runner: 'jest',
  failures: {
    'a provider > row': ['"browser" is shared by "locale"', 'asks for "version"'],
    'the body > row': [first, 'asks for "version"'],
  },
}));
