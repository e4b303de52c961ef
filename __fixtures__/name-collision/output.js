import { forFile as _forFile2 } from "each-hooks";
const {
  callback: _callback,
  each: _each2,
  hook: _hook2,
  hookFn: _hookFn,
  table: _table3
} = _forFile2(3, "table2");
import _each from "lodash/each";
const _table = 1;
_table3(it.each(_each2([_table]))("a", _callback((_forFile, _table2) => _each(_hook))), "4:1 (_forFile, _table2)", "a");
_hook2(beforeEach(_hookFn(table2 => {}, "5:1 (table2)")));
