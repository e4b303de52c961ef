import { extend, withArgs } from 'each-hooks';

extend({ name: 'driver', resolve: { driver: ({ args }) => 'driver for ' + args.browser } });
const base = test.extend({ user: 'ann' });
base.for(['firefox'])(
  'for',
  withArgs((browser, driver, ctx, { user }) => log(driver, ctx.task.name, user)),
);
base.each([['webkit', 1]])(
  'each',
  withArgs((browser, n, { user, driver }) => log(driver, n, user)),
);
base(
  'plain',
  withArgs(({ user, testInfo }) => log(user, testInfo.title)),
);

export const expected = { log: ['driver for firefox for ann', 'driver for webkit 1 ann', 'ann plain'] };
