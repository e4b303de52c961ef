// Jest 29 starts concurrent tests early, so one may end before or after the runner comes to it.
jest.retryTimes(variant.retries);
extend({ name: 'browsers', resolve: { browser: sharedBy(['locale'], () => 'browser') } });
beforeEach((os) => (variant.isSlow ? sleep(os === 'ios' ? 30 : 60) : undefined));
afterEach((os, version) => {});

describe('a provider', () => {
  beforeEach(withArgs((browser) => {}));
  it.concurrent.each(['ios'])('row', (os) => {});
  it.concurrent.failing.each(['web'])('known bug', (os) => Promise.reject(new Error('known bug')));
});
if (!variant.retries) it.concurrent.each(['ios'])('body', (os) => Promise.reject(new Error('from the body')));

export const expected = [0, 1].flatMap((retries) =>
  [false, true].map((isSlow) => {
    const later = 'asks for "version"';
    const both = ['"browser" is shared by "locale"', later];
    return {
      label: `${isSlow ? 'slow' : 'quick'}, ${retries ? 'retried' : 'once'}`,
      variant: { retries, isSlow },
      runner: 'jest',
      failures: {
        'a provider > row': both,
        'a provider > known bug': both,
        ...(!retries && { body: ['from the body', later] }),
      },
    };
  }),
);
