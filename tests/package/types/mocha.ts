import { withArgs } from 'each-hooks';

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
