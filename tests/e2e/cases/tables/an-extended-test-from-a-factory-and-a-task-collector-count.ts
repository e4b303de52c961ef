import * as vitest from 'vitest';

const extended = ((base) => base.extend({ db: 'pg' }))(test);
beforeEach(({ os }) => log(os));
extended.for([{ os: 'ios' }])('$os', ({ os }) => {});
describe('block', (own) => own.each([{ os: 'android' }])('$os', () => {}));
const { createTaskCollector, getCurrentSuite } = vitest.TestRunner;
const custom = createTaskCollector(function (name, handler) {
  getCurrentSuite().task(name, { ...this, handler });
});
custom.each([{ os: 'web' }])('$os', () => {});
custom.each([{ os: 'tv' }])(
  '$os',
  withArgs((row, testInfo) => log(testInfo.index)),
);

export const expected = {
  runner: 'vitest',
  needs: 'around hooks',
  log: ['ios', 'android', 'web', 'tv', '0'],
};
