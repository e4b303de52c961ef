import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
beforeEach(_hook(a => {}, "beforeEach 1:1 (a)"));
afterEach(_hook(a => {}, "afterEach 2:1 (a)"));
_table(it.each(_each([1]))("a", a => {}), "4:5 (a)", "a");
_table(it.each(_each([1]))("after a tab", a => {}), "5:2 (a)", "after a tab");
