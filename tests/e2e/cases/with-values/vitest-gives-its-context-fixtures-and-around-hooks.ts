import { aroundEach } from 'vitest';

const { withValues } = extend({ name: 'db', resolve: { db: () => 'db' } });
const withPort = test.extend({ port: async ({}, use) => use(80) });

aroundEach(
  withValues(async (runTest, { db }) => {
    log('around', db);
    await runTest();
  }),
);
withPort.for([{ size: 1 }])(
  'for',
  withValues(({ size, db, port, task }) => log(size, db, port, task.name)),
);
withPort(
  'plain',
  withValues(({ db, port }) => log(db, port)),
);

export const expected = {
  runner: 'vitest',
  needs: 'around hooks',
  log: ['around db', '1 db 80 for', 'around db', 'db 80'],
};
