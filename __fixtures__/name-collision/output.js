import { forFile as _forFile2 } from "each-hooks/runtime";
const {
  each: _each2,
  hook: _hook2,
  table: _table3
} = _forFile2(1);
import _each from "lodash/each";
const _table = 1;
_table3(it.each(_each2([_table]))("a", (_forFile, _table2) => _each(_hook)), "4:1 (_forFile, _table2)", "a");
beforeEach(_hook2(table2 => {}, "beforeEach 5:1 (table2)"));
