import { extend } from 'each-hooks';

const { withValues } = extend({
  name: 'base',
  resolve: { db: ({ args }) => `${args.engine} db` },
  fails: ({ args }) => args.engine === 'sqlite',
  timeout: ({ args }) => args.engine === 'hangs' && 23,
});
it.each([{ engine: 'pg' }, { engine: 'sqlite' }, { engine: 'hangs' }])(
  'row %#',
  withValues(({ engine, db }) => (engine === 'hangs' ? new Promise(() => {}) : expect(db).toBe('pg db'))),
);

export const expected = { failures: { 'row 2': '23' } };
