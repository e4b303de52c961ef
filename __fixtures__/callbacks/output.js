import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
import { imported } from "./callbacks";
function declared(a, b) {}
const constant = async c => {};
const alias = constant;
let reassigned = d => {};
reassigned = e => {};
beforeEach(_eachHooks.hook(declared, "beforeEach", "9:1 (a, b)"));
afterEach(_eachHooks.hook(alias, "afterEach", "10:1 (c)"), 100);
beforeEach(_eachHooks.hook(reassigned, "beforeEach"));
beforeAll(_eachHooks.hook(imported, "beforeAll"));
_eachHooks.table(it.each(_eachHooks.each(rows))("declared", declared, timeout), "13:1 (a, b)", "declared");
_eachHooks.table(it.each(_eachHooks.each(rows))("alias", options, alias), "14:1 (c)", "alias");
_eachHooks.table(it.each(_eachHooks.each(rows))("hoisted", later), "15:1 (f)", "hoisted");
_eachHooks.table(it.each(_eachHooks.each(rows))("reassigned", _eachHooks.callback(reassigned)), "16:1", "reassigned");
_eachHooks.table(it.each(_eachHooks.each(rows))("imported", _eachHooks.callback(imported), 100), "17:1", "imported");
_eachHooks.table(it.each(_eachHooks.each(rows))("wrapped", {
  retry: 1
}, _eachHooks.callback(fakeAsync(a => {}))), "18:1", "wrapped");
_eachHooks.table(it.each(_eachHooks.each(rows))(...args), "19:1");
function later(f) {}
