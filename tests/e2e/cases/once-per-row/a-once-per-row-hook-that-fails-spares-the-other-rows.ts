beforeAll((db) => {
  if (db === 'pg') throw new Error('no server');
});
afterAll((db) => log('after', db));
describe.each(['pg', 'lite'])('%s', (db) => it('test', () => log('test', db)));

export const expected = {
  failures: { jest: { 'pg > test': 'no server' } },
  errors: { vitest: ['no server'], mocha: ['no server'] },
  skipped: { vitest: ['pg > test'] },
  log: ['after pg', 'test lite', 'after lite'],
};
