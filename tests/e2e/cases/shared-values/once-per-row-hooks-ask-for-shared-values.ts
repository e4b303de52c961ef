const { withValues } = extend({
  name: 'db',
  resolve: {
    db: sharedBy(['engine'], ({ args, onFinished }) => {
      log('open', args.engine);
      onFinished(() => log('close', args.engine));
      return args.engine;
    }),
    site: sharedBy([], ({ onFinished }) => (log('serve'), onFinished(() => log('stop')), 'site')),
  },
});

beforeAll(withValues(({ site }) => log('log in', site)));
afterAll(withValues(({ site }) => log('log out', site)));

describe('engines', () => {
  beforeAll(withValues(({ db }) => log('seed', db)));
  afterAll(withArgs(async (db) => (await sleep(1), log('clean', db))));

  describe.each(['pg', 'sqlite'])('%s', (engine) => {
    beforeAll((engine, db) => log('bare', engine, db));
    it(
      'reads',
      withValues(({ db }) => log('read', db)),
    );
  });
});

// Hooks that do not run, because of a skip or a filter, have no typo.
describe.skip('off', () => {
  beforeAll(withValues(({ site }) => log('never')));
  afterAll(withArgs((db) => log('never')));
  describe.each(['pg'])('%s', (engine) => it('reads', () => {}));
});

export const expected = {
  skipped: ['off > pg > reads'],
  everywhere: true,
  needs: 'declared order',
  log: [
    ...['serve', 'log in site'],
    ...['pg', 'sqlite'].flatMap((engine) =>
      ['open', 'seed', `bare ${engine}`, 'read', 'clean', 'close'].map((step) => `${step} ${engine}`),
    ),
    ...['log out site', 'stop'],
  ],
};
