import type { Database } from './database.js';

export class Users {
  constructor(private readonly db: Database) {}

  async add(...names: string[]): Promise<void> {
    for (const name of names) await this.db.query('insert into users values ($1)', name);
  }

  /** In order. `%` stands for any text. */
  async find(pattern = '%'): Promise<string[]> {
    const sql = 'select name from users where name like $1 order by name';
    return (await this.db.query<{ name: string }>(sql, pattern)).map(({ name }) => name);
  }
}
