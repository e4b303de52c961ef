import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  marked: _marked,
  table: _table
} = _forFile(3, "*");
import { withArgs } from "each-hooks";
_table(it.each(_each(["firefox"]))("opens in %s", _callback(withArgs(_marked((browser, driver) => {}, "3:37 (browser, driver)")))), "3:1", "opens in %s");
