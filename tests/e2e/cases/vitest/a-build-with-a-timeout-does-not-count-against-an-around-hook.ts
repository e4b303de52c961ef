import { createHook } from 'node:async_hooks';
import { aroundEach } from 'vitest';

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
  resolve: { db: sharedBy([], () => sleep(1).then(clock), { timeout: 60_000 }) },
});

aroundEach(
  withValues(async (runTest, { db }) => (await sleep(1), log(db, clock()), runTest())),
  LIMIT,
);
it('test', () => log('test'));

export const expected = { needs: ['around hooks', 'Node'], log: ['untimed timed', 'test'] };
