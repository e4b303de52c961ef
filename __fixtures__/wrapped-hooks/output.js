import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked,
  outer: _outer,
  table: _table
} = _forFile(3, "*");
import { withArgs } from "each-hooks";
import { imported } from "./hooks";
function start(os) {}
function reset() {}
_hook(beforeEach(fakeAsync(_hookFn(os => {}, "7:1 wrapped (os)"))));
_hook(beforeEach(waitForAsync(inject([Db], _hookFn(db => {}, "8:1 wrapped (db)")))));
_hook(beforeEach(waitForAsync(_hookFn(withArgs(_marked(os => {}, "9:25 (os)"))))));
_hook(beforeEach(retry(3, _hookFn(withArgs(_marked(start, "10:21 (os)"))))));
_hook(beforeEach(_outer(make(_hookFn(start, "11:1 wrapped (os)")))));
_hook(beforeEach(_hookFn(make(reset))));
beforeEach(fakeAsync(() => {}));
beforeEach(reset);
_hook(beforeEach(_outer(wrap(_hookFn(imported)))));
_hook(beforeEach(_outer(wrap(_hookFn(hooks.marked)))));
_hook(beforeEach(_hookFn(make("ios"), "17:1 unread")));
_hook(beforeEach(_hookFn(make(), "18:1 unread")));
_hook(beforeEach(_hookFn(either(a => {}, b => {}), "19:1 unread")));
_table(it.each(_each(rows))("a", _callback(os => {})), "20:1 (os)", "a");
