import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { withValues } from './base.js';

// Once for each engine.
beforeAll(withValues(({ db }) => db.query("insert into users values ('admin')")));
afterAll(withValues(({ db }) => db.query('delete from users')));

describe.each([{ engine: 'pg' }, { engine: 'sqlite' }])('on $engine', () => {
  it(
    'has the administrator',
    withValues(async ({ users }) => expect(await users.find()).toEqual(['admin'])),
  );
  it(
    'refuses a second one',
    withValues(({ users }) => expect(users.add('admin')).rejects.toThrow(/unique/i)),
  );
});
