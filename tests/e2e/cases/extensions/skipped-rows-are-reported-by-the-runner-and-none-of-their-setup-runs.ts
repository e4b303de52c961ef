import { extend } from 'each-hooks';

extend({ name: 'env', skip: ({ args }) => args.env === 'prod' && 'not against production' });
extend({
  name: 'index',
  skip: ({ index }) => index === 2,
  beforeTest: ({ title }) => log('extension', title),
});
beforeAll((region) => log('all', region));
beforeEach(() => log('plain hook'));
it.each(['dev', 'prod', 'test'])('on %s', (env) => log('test', env));
describe.each([
  ['eu', 'prod'],
  ['us', 'dev'],
])('%s', (region, env) => {
  afterAll(() => log('own', region));
  describe('nested', () => it('test', () => {}));
});

export const expected = {
  everywhere: true,
  skipped: ['on prod', 'on test', 'eu > nested > test'],
  log: ['extension on dev', 'plain hook', 'test dev', 'all us', 'extension test', 'plain hook', 'own us'],
  check({ tests, host }) {
    const { note } = tests.find(({ title }) => title === 'on prod');
    expect(note).toBe(host.runner === 'vitest' ? 'not against production' : undefined);
  },
};
