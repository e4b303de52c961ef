import { extend, sharedBy, type SharedInfo } from 'each-hooks';
import { type Database, type Engine, open } from '../src/database.js';
import { Users } from '../src/users.js';

async function connect({ args, onFinished }: SharedInfo<{ engine: Engine }>) {
  const database = await open(args.engine);
  onFinished(() => database.close());
  return database;
}

export const { withValues } = extend({
  name: 'database',
  resolve: {
    db: sharedBy(['engine'], connect, { scope: 'worker', defaults: { engine: 'sqlite' }, timeout: 120_000 }),
    // Each test works in a transaction that is rolled back.
    async users({ get, onFinished }) {
      const db = await get<Database>('db');
      await db.query('begin');
      onFinished(() => db.query('rollback'));
      return new Users(db);
    },
  },
});
