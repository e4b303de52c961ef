import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  marked: _marked,
  table: _table
} = _forFile(1);
import { withArgs } from "each-hooks";
beforeEach(a => {});
beforeEach(_hook(withArgs(_marked(a => {}, "4:12 (a)")), "beforeEach"));
_table(it.each(_each([1]))("a", a => {}), "5:1 (a)", "a");
