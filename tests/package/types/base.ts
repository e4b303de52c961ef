import { extend, sharedBy, type SharedInfo, type TestInfo, type ValuesOf } from 'each-hooks';

export type Engine = 'pg' | 'sqlite';

export interface Db {
  engine: Engine;
  rollback(): Promise<void>;
}

export declare class Users {
  constructor(db: Db);
  add(name: string): Promise<number>;
}

export declare function connect(info: SharedInfo<{ engine: Engine }>): Promise<Db>;

const clocks = {
  name: 'clocks',
  resolve: { now: () => new Date() },
  extensions: [{ name: 'zones', resolve: { zone: async () => 'UTC' } }],
};

export const { withValues } = extend({
  name: 'database',
  resolve: {
    db: sharedBy(['engine'], connect, { scope: 'worker', defaults: { engine: 'sqlite' }, timeout: 100 }),
    users: async ({ get }) => new Users(await get('db')),
    port: sharedBy([], async ({ onFinished }) => (onFinished(() => {}), 80)),
    year: async ({ get }: TestInfo<object, ValuesOf<typeof clocks>>) => (await get('now')).getFullYear(),
  },
  extensions: [clocks, { name: 'inline', resolve: { title: ({ title }) => title, port: () => 'hidden' } }],
});
