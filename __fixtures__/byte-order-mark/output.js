import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3, "a");
_hook(beforeEach(_hookFn(a => {}, "1:1 (a)")));
_table(it.each(_each([1]))("a", _callback(a => {})), "2:1 (a)", "a");
