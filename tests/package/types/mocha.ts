import { withArgs } from 'each-hooks';
import { withValues } from './base.js';

before(withArgs((db) => db.close()));
beforeEach(
  'named',
  withArgs(function (driver) {
    return [this.timeout(1), driver.quit()];
  }),
);
it(
  'plain',
  withArgs((driver) => driver.quit()),
);

before(
  'named',
  withValues(function ({ db }) {
    this.timeout(1);
    return db.rollback();
  }),
);
// @ts-expect-error A misspelt name.
after(withValues(({ bd }) => bd));
