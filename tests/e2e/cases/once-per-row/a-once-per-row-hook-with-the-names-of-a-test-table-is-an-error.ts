beforeAll((platform) => log('never')); // here
it.each(['ios'])('row', (platform) => log('never'));

export const expected = {
  failures: { jest: { row: 'Use beforeEach to run for each test, or describe.each' } },
  errors: {
    mocha: ['Use beforeEach to run for each test, or describe.each'],
    vitest: ['Use beforeEach to run for each test, or describe.each'],
  },
  skipped: { vitest: ['row'] },
};
