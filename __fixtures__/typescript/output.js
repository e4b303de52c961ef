import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
import { withArgs } from "each-hooks";
function overloaded(a, b) {}
beforeEach(_eachHooks.hook(function (platform, version) {}, "beforeEach", "9:1 (platform, version?)"));
afterEach(_eachHooks.hook(withArgs(_eachHooks.marked((a, b, {
  c
}) => {}, "10:11 (a, b?, { c })")), "afterEach"));
_eachHooks.table(it.each(_eachHooks.each([1]))("as", n => {}), "11:1 (n)", "as");
_eachHooks.table(it.each(_eachHooks.each(rows))("bang", overloaded), "12:1 (a, b?)", "bang");
_eachHooks.table(it.each(..._eachHooks.eachTemplate`
  a
  ${1}
`)("type arguments", ({
  a
}) => {}), "13:1 ({ a })", "type arguments");
_eachHooks.table(test.each(_eachHooks.each(rows))("parentheses", (a, b = ok ? 1 : 2) => {}), "17:1 (a, b?)", "parentheses");
