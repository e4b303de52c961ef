import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3, "n");
const extended = test.extend({
  db: 1
});
const maybe = ok ? it : it.skip;
const {
  each
} = it;
const table = ok ? it.each : it.skip.each;
const setUp = beforeEach;
var a = b,
  b = a;
_hook(setUp(_hookFn(n => {}, "8:1 (n)")));
_table(extended.each(_each([1]))("extended", _callback(n => {})), "9:1 (n)", "extended");
_table(maybe.each(_each([1]))("conditional", _callback(n => {})), "10:1 (n)", "conditional");
_table((ok ? it : it.skip).each(_each([1]))("inline conditional", _callback(n => {})), "11:1 (n)", "inline conditional");
_table(each(_each([1]))("destructured", _callback(n => {})), "12:1 (n)", "destructured");
_table(table(_each([1]))("method", _callback(n => {})), "13:1 (n)", "method");
_table(globalThis.it.each(_each([1]))("global", _callback(n => {})), "14:1 (n)", "global");
_table(a.each(_each([1]))("a cycle", _callback(n => {})), "15:1 (n)", "a cycle");
