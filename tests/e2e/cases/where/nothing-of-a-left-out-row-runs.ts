import { extend, sharedBy } from 'each-hooks';

extend({
  name: 'database',
  skip: ({ args }) => void log('skip?', args.engine),
  beforeTest: ({ args }) => log('extension', args.engine),
  resolve: { db: sharedBy(['engine'], ({ args }) => (log('connect', args.engine), args.engine)) },
});
beforeAll((engine) => log('all', engine));
beforeEach((engine, db) => log('before', engine, db));
afterEach((engine) => log('after', engine));
describe.each(['mysql', 'pg'])('on %s', (engine) => it('reads', () => log('test', engine)));

export const expected = {
  skipped: { jest: ['on mysql > reads'], vitest: ['on mysql > reads'], mocha: [] },
  log: ['skip? pg', 'all pg', 'extension pg', 'connect pg', 'before pg pg', 'test pg', 'after pg'],
};
