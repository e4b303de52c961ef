// Each build takes longer than its asker may.
const LIMIT = 1000;
const slow = (name) =>
  sharedBy([], async () => (await sleep(LIMIT + 100), log('built', name), name), { timeout: 60_000 });

const { withValues } = extend({
  name: 'slow',
  resolve: {
    seed: slow('seed'),
    db: slow('db'),
    users: async ({ get }) => (await sleep(1), log('users'), `users of ${await get('db')}`),
    cache: slow('cache'),
    driver: slow('driver'),
  },
});

describe('askers', function () {
  this?.timeout?.(LIMIT);
  beforeAll(
    withValues(({ seed }) => log('before all', seed)),
    LIMIT,
  );
  beforeEach(() => log('plain hook'));
  afterEach(
    withValues(({ cache }) => log('after', cache)),
    LIMIT,
  );
  it(
    'asks through a provider',
    withValues(({ users }) => log(users)),
    LIMIT,
  );
  it.each([{ page: 'home' }])(
    'asks in a table',
    withValues(({ page, driver }) => log(page, driver)),
    LIMIT,
  );
});

export const expected = {
  needs: 'declared order',
  log: [
    ...['built seed', 'before all seed'],
    ...['plain hook', 'users', 'built db', 'users of db', 'built cache', 'after cache'],
    ...['plain hook', 'built driver', 'home driver', 'after cache'],
  ],
};
