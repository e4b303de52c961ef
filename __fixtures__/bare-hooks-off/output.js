import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked,
  table: _table
} = _forFile(3, "*");
import { withArgs } from "each-hooks";
beforeEach(a => {});
_hook(beforeEach(_hookFn(withArgs(_marked(a => {}, "4:12 (a)")))));
_table(it.each(_each([1]))("a", _callback(a => {})), "5:1 (a)", "a");
