import { expect } from 'vitest';
import { it } from './base.js';

it.beforeAll(({ db }) => db.query("insert into users values ('admin')"));
it.afterAll(({ db }) => db.query('delete from users'));

it('has the administrator', async ({ users }) => expect(await users.find()).toEqual(['admin']));
it('refuses a second one', ({ users }) => expect(users.add('admin')).rejects.toThrow(/unique/i));
