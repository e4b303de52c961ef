import { createHook } from 'node:async_hooks';

// The askers' timers are known by their length, so no build has to outlast one.
const LIMIT = 54_321;
const timers = [];
const watcher = createHook({
  init: (_, type, __, timer) => type === 'Timeout' && timers.push(timer),
}).enable();
afterAll(() => void watcher.disable());
const clock = () =>
  timers.some((timer) => timer._idleTimeout === LIMIT && !timer._destroyed) ? 'timed' : 'untimed';

const slow = (name) =>
  sharedBy([], async () => (await sleep(30), log('built', name, clock()), name), { timeout: 60_000 });
const ask = async (...parts) => (await sleep(1), log(...parts, clock()));

const { withValues } = extend({
  name: 'slow',
  resolve: {
    seed: slow('seed'),
    db: slow('db'),
    users: async ({ get }) => (log('users'), `users of ${await get('db')}`),
    cache: slow('cache'),
    driver: slow('driver'),
  },
});

describe('askers', function () {
  // Under Mocha, each build also outlasts the default for hooks.
  this?.timeout?.(10);
  beforeAll(
    withValues(({ seed }) => ask('before all', seed)),
    LIMIT,
  );
  beforeEach(() => log('plain hook'));
  afterEach(
    withValues(({ cache }) => ask('after', cache)),
    LIMIT,
  );
  it(
    'asks through a provider',
    withValues(({ users }) => ask(users)),
    LIMIT,
  );
  it.each([{ page: 'home' }])(
    'asks in a table',
    withValues(({ page, driver }) => ask(page, driver)),
    LIMIT,
  );
  // Mocha takes no limit as an argument.
  if (this?.timeout)
    for (const step of [this.tests, this._beforeAll, this._beforeEach, this._afterEach].flat())
      step.timeout(LIMIT);
});

export const expected = {
  needs: ['declared order', 'Node'],
  log: [
    ...['built seed untimed', 'before all seed timed'],
    ...[
      'plain hook',
      'users',
      'built db untimed',
      'users of db timed',
      'built cache untimed',
      'after cache timed',
    ],
    ...['plain hook', 'built driver untimed', 'home driver timed', 'after cache timed'],
  ],
};
