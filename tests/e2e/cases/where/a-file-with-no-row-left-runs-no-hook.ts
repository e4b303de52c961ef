beforeAll(() => log('all'));
beforeEach((engine) => log('before', engine));
it.each(['mysql'])('on %s', (engine) => log('test'));

// Mocha would list no test at all.
export const expected = { runner: ['jest', 'vitest'], skipped: ['on mysql'] };
