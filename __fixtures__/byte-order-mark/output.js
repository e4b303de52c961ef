import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
beforeEach(_hook(a => {}, "beforeEach 1:1 (a)"));
_table(it.each(_each([1]))("a", a => {}), "2:1 (a)", "a");
