import { forFile as _forFile } from "each-hooks/runtime";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
import { imported } from "./callbacks";
function declared(a, b) {}
const constant = async c => {};
const alias = constant;
let reassigned = d => {};
reassigned = e => {};
beforeEach(_hook(declared, "beforeEach 9:1 (a, b)"));
afterEach(_hook(alias, "afterEach 10:1 (c)"), 100);
beforeEach(_hook(reassigned, "beforeEach"));
beforeAll(_hook(imported, "beforeAll"));
_table(it.each(_each(rows))("declared", declared, timeout), "13:1 (a, b)", "declared");
_table(it.each(_each(rows))("alias", options, alias), "14:1 (c)", "alias");
_table(it.each(_each(rows))("hoisted", later), "15:1 (f)", "hoisted");
_table(it.each(_each(rows))("reassigned", _callback(reassigned)), "16:1", "reassigned");
_table(it.each(_each(rows))("imported", _callback(imported), 100), "17:1", "imported");
_table(it.each(_each(rows))("wrapped", {
  retry: 1
}, _callback(fakeAsync(a => {}))), "18:1", "wrapped");
_table(it.each(_each(rows))(...args), "19:1");
function later(f) {}
