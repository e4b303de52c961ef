import { extend, withArgs } from 'each-hooks';
import { aroundEach } from 'vitest';

extend({
  name: 'db',
  resolve: { db: ({ onFinished, attempt }) => (onFinished(({ status }) => log('closed', status)), attempt) },
});
aroundEach(
  withArgs(async (runTest, db) => {
    log('begin', db);
    await runTest();
    log('rollback', db);
  }),
);
aroundEach(
  withArgs(async (runTest, db) => {
    await runTest();
    log('inner', db);
  }),
);
it(
  'test',
  { retry: 1 },
  withArgs((db) => {
    if (db === 1) throw new Error('flaky');
  }),
);

export const expected = {
  needs: 'around hooks',
  log: [
    'begin 1',
    'inner 1',
    'rollback 1',
    'closed failed',
    'begin 2',
    'inner 2',
    'rollback 2',
    'closed passed',
  ],
};
