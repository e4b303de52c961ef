import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(2, "hooks");
_hook(beforeEach.call(null, _hookFn(os => {}, "1:1 (os)")));
_hook(afterEach.apply(undefined, [_hookFn(os => {}, "2:1 (os)"), 100]));
_hook(hooks.beforeAll.call(hooks, _hookFn(os => {}, "3:1 (os)")));
_hook(before.call(this, "titled", _hookFn(os => {}, "4:1 (os)")));
beforeEach.apply(null, args);
beforeEach.apply(null, [...others, os => {}]);
prepare.call(null, os => {});
_table(it.each(_each(rows))("on %s", _callback(os => {})), "8:1 (os)", "on %s");
