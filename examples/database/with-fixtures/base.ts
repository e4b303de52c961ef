import { inject, test } from 'vitest';
import { type Engine, open } from '../src/database.js';
import { Users } from '../src/users.js';

declare module 'vitest' {
  interface ProvidedContext {
    engine: Engine;
  }
}

export const it = test
  // eslint-disable-next-line no-empty-pattern -- Vitest requires a pattern here.
  .extend('db', { scope: 'worker' }, async ({}, { onCleanup }) => {
    const database = await open(inject('engine'));
    onCleanup(() => database.close());
    return database;
  })
  .extend('users', async ({ db }, { onCleanup }) => {
    await db.query('begin');
    onCleanup(async () => void (await db.query('rollback')));
    return new Users(db);
  });
