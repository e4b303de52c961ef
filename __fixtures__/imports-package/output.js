import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  table: _table
} = _forFile(3, "*");
import { extend } from "each-hooks";
extend({
  name: "a"
});
_table(it.each(_each([1]))("a", _callback(n => {})), "4:1 (n)", "a");
