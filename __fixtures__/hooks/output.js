import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  hookList: _hookList,
  receiver: _receiver,
  table: _table
} = _forFile(3, "a done");
beforeEach(() => {});
_hook(beforeEach(_hookFn(function (a, done) {}, "2:1 (a, done)"), 100));
_hook(afterAll(_hookFn(async ({
  a
}) => {}, "3:1 ({ a })")));
aroundEach(async runTest => {});
_hook(aroundEach(_hookFn(async (runTest, a) => {}, "5:1 (runTest, a)")));
_hook(_receiver(test).aroundAll(_hookFn(async (runSuite, {
  a
}) => {}, "6:1 (runSuite, { a })")));
beforeEach();
_hook(beforeEach(..._hookList(args, "8:1 unread")));
_table(it.each(_each(rows))("a", _callback(a => {})), "9:1 (a)", "a");
