import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3, "a b c");
import { imported } from "./callbacks";
function declared(a, b) {}
const constant = async c => {};
const alias = constant;
let reassigned = d => {};
reassigned = e => {};
_hook(beforeEach(_hookFn(declared, "9:1 (a, b)")));
_hook(afterEach(_hookFn(alias, "10:1 (c)"), 100));
_hook(beforeEach(_hookFn(reassigned, "11:1 unread")));
_hook(beforeAll(_hookFn(imported, "12:1 unread")));
_table(it.each(_each(rows))("declared", _callback(declared), timeout), "13:1 (a, b)", "declared");
_table(it.each(_each(rows))("alias", options, _callback(alias)), "14:1 (c)", "alias");
_table(it.each(_each(rows))("hoisted", _callback(later)), "15:1 (f)", "hoisted");
_table(it.each(_each(rows))("reassigned", _callback(reassigned)), "16:1", "reassigned");
_table(it.each(_each(rows))("imported", _callback(imported), 100), "17:1", "imported");
_table(it.each(_each(rows))("wrapped", {
  retry: 1
}, fakeAsync(_callback(a => {}))), "18:1 wrapped (a)", "wrapped");
_table(it.each(_each(rows))(...args), "19:1");
function later(f) {}
