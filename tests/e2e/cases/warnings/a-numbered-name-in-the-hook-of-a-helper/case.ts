import { useUser } from './helper';

useUser(log);
it.each(['ann', 'bo'])('%s', (user) => {});

export const expected = { warnings: ['destructure: ({ user }) => {}'] };
