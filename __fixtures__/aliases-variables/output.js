import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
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
setUp(_hook(n => {}, "beforeEach 8:1 (n)"));
_table(extended.each(_each([1]))("extended", n => {}), "9:1 (n)", "extended");
_table(maybe.each(_each([1]))("conditional", n => {}), "10:1 (n)", "conditional");
_table((ok ? it : it.skip).each(_each([1]))("inline conditional", n => {}), "11:1 (n)", "inline conditional");
_table(each(_each([1]))("destructured", n => {}), "12:1 (n)", "destructured");
_table(table(_each([1]))("method", n => {}), "13:1 (n)", "method");
_table(globalThis.it.each(_each([1]))("global", n => {}), "14:1 (n)", "global");
_table(a.each(_each([1]))("a cycle is no table", n => {}), "15:1 (n)", "a cycle is no table");
