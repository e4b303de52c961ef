import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
beforeEach(() => {});
beforeEach(_eachHooks.hook(function (a, done) {}, "beforeEach", "2:1 (a, done)"), 100);
afterAll(_eachHooks.hook(async ({
  a
}) => {}, "afterAll", "3:1 ({ a })"));
aroundEach(async runTest => {});
aroundEach(_eachHooks.hook(async (runTest, a) => {}, "aroundEach", "5:1 (runTest, a)"));
test.aroundAll(_eachHooks.hook(async (runSuite, {
  a
}) => {}, "test.aroundAll", "6:1 (runSuite, { a })"));
beforeEach();
beforeEach(...args);
_eachHooks.table(it.each(_eachHooks.each(rows))("a", a => {}), "9:1 (a)", "a");
