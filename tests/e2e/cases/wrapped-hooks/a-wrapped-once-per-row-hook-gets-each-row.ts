const passing = (fn) => () => fn();
const later = (fn) => async () => {
  await sleep(1);
  return fn();
};
beforeAll(passing((db) => log('open', db)));
afterAll(later((db) => log('close', db)));
describe.each(['pg', 'lite'])('%s', (db) => {
  it('test', () => {});
});

export const expected = { log: ['open pg', 'close pg', 'open lite', 'close lite'] };
