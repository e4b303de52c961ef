import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
beforeEach(() => {});
beforeEach(_hook(function (a, done) {}, "beforeEach 2:1 (a, done)"), 100);
afterAll(_hook(async ({
  a
}) => {}, "afterAll 3:1 ({ a })"));
aroundEach(async runTest => {});
aroundEach(_hook(async (runTest, a) => {}, "aroundEach 5:1 (runTest, a)"));
test.aroundAll(_hook(async (runSuite, {
  a
}) => {}, "test.aroundAll 6:1 (runSuite, { a })"));
beforeEach();
beforeEach(...args);
_table(it.each(_each(rows))("a", a => {}), "9:1 (a)", "a");
