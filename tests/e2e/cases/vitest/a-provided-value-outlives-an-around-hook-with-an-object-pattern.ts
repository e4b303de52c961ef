import { extend, withArgs } from 'each-hooks';
import { aroundEach } from 'vitest';

extend({ name: 'db', resolve: { db: ({ onFinished }) => (onFinished(() => log('closed')), 'pg') } });
aroundEach(
  withArgs(async (runTest, { db }) => {
    await runTest();
    log('rollback', db);
  }),
);
it('test', () => log('test'));

export const expected = { needs: 'around hooks', log: ['test', 'rollback pg', 'closed'] };
