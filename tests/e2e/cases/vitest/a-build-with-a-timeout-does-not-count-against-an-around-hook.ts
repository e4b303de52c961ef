import { aroundEach } from 'vitest';

const { withValues } = extend({
  name: 'slow',
  resolve: { db: sharedBy([], () => sleep(1100).then(() => 'db'), { timeout: 60_000 }) },
});

aroundEach(
  withValues(async (runTest, { db }) => (log(db), runTest())),
  1000,
);
it('test', () => log('test'));

export const expected = { needs: 'around hooks', log: ['db', 'test'] };
