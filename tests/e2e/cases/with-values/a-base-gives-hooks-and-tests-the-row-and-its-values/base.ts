import { extend, sharedBy } from 'each-hooks';

export const { withValues } = extend({
  name: 'database',
  resolve: {
    db: sharedBy(['engine'], ({ args }) => `db(${args.engine})`, { defaults: { engine: 'sqlite' } }),
    users: async ({ get }) => `users(${await get('db')})`,
  },
});
