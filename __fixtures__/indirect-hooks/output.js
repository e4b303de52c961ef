import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  hookList: _hookList,
  table: _table
} = _forFile(3, "os");
_hook(beforeEach.call(null, _hookFn(os => {}, "1:1 (os)")));
_hook(afterEach.apply(undefined, [_hookFn(os => {}, "2:1 (os)"), 100]));
_hook(hooks.beforeAll.call(hooks, _hookFn(os => {}, "3:1 (os)")));
_hook(before.call(this, "titled", _hookFn(os => {}, "4:1 (os)")));
_hook(beforeEach.apply(null, _hookList(args, "5:1 unread")));
_hook(beforeEach.apply(null, _hookList([...others, os => {}], "6:1 unread")));
prepare.call(null, os => {});
_table(it.each(_each(rows))("on %s", _callback(os => {})), "8:1 (os)", "on %s");
_hook(beforeEach(..._hookList(args, "9:1 unread")));
_hook(hooks.afterEach("titled", ..._hookList(rest, "10:1 unread")));
_hook(beforeEach.call(null, ..._hookList(args, "11:1 unread")));
prepare(...args);
