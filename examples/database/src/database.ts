// PostgreSQL and SQLite, both compiled to WebAssembly, so that neither needs a server.
export type Engine = 'pg' | 'sqlite';

export interface Database {
  engine: Engine;
  /** Parameters are written `$1`, `$2` and so on. */
  query<Row>(sql: string, ...parameters: string[]): Promise<Row[]>;
  close(): Promise<void>;
}

async function openPostgres(): Promise<Database> {
  const { PGlite } = await import('@electric-sql/pglite');
  const pg = await PGlite.create();
  return {
    engine: 'pg',
    query: async <Row>(sql: string, ...parameters: string[]) => (await pg.query<Row>(sql, parameters)).rows,
    close: () => pg.close(),
  };
}

async function openSqlite(): Promise<Database> {
  const { default: sqlite3 } = await import('node-sqlite3-wasm');
  const sqlite = new sqlite3.Database(':memory:');
  return {
    engine: 'sqlite',
    query: async <Row>(sql: string, ...parameters: string[]) =>
      sqlite.all(sql.replace(/\$(\d)/g, '?$1'), parameters) as Row[],
    close: async () => sqlite.close(),
  };
}

export async function open(engine: Engine): Promise<Database> {
  const database = await (engine === 'pg' ? openPostgres() : openSqlite());
  await database.query('create table users (name text primary key)');
  console.log(`opened ${engine}`);
  return database;
}
