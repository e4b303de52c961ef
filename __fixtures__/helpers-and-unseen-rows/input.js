import { rows } from './rows';

// The rows are not written here, so they may have any name.
suite.prepare((os) => {});
describe('a block', () => kit.each(({ locale }) => {}));
setUpSuite(function unmentioned(os) {});

prepare(() => {});
bus.once(function first(os) {
  bus.off(first);
});
forEachBrowser((browser) => it(browser, () => {}));

it.each(rows)('$os', () => {});
