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

const { withValues } = extend({
  name: 'slow',
  resolve: { db: sharedBy([], () => sleep(20).then(clock), { timeout: 60_000 }) },
});

it.concurrent.each([{ id: 1 }, { id: 2 }])(
  'row $id',
  withValues(async ({ db }) => (await sleep(1), log(db, clock()))),
  LIMIT,
);

export const expected = { needs: ['concurrent', 'Node'], log: ['untimed timed', 'untimed timed'] };
