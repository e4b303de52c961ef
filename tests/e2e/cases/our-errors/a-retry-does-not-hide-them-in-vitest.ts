it(
  'once',
  { retry: 1 },
  withArgs(async (testInfo) => {
    if (testInfo.attempt === 1) await testInfo.get('nobody');
  }),
);
describe('after hooks that threw', () => {
  let tries = 0;
  beforeEach(() => {
    if (++tries === 1) throw new Error('set-up');
  });
  afterEach(() => {
    if (tries === 1) throw new Error('teardown');
  });
  it(
    'marked',
    { retry: 1 },
    withArgs((nobody) => log('never')),
  );
});

export const expected = {
  everywhere: true,
  runner: 'vitest',
  failures: {
    once: ['"nobody"', '"nobody"'],
    'after hooks that threw > marked': ['set-up', 'teardown', '"nobody"'],
  },
};
