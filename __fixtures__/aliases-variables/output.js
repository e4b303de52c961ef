import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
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
setUp(_eachHooks.hook(n => {}, "beforeEach", "8:1 (n)"));
_eachHooks.table(extended.each(_eachHooks.each([1]))("extended", n => {}), "9:1 (n)", "extended");
_eachHooks.table(maybe.each(_eachHooks.each([1]))("conditional", n => {}), "10:1 (n)", "conditional");
_eachHooks.table((ok ? it : it.skip).each(_eachHooks.each([1]))("inline conditional", n => {}), "11:1 (n)", "inline conditional");
_eachHooks.table(each(_eachHooks.each([1]))("destructured", n => {}), "12:1 (n)", "destructured");
_eachHooks.table(table(_eachHooks.each([1]))("method", n => {}), "13:1 (n)", "method");
_eachHooks.table(globalThis.it.each(_eachHooks.each([1]))("global", n => {}), "14:1 (n)", "global");
a.each([1])("a cycle is no table", n => {});
