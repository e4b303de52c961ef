import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  eachTemplate: _eachTemplate,
  hook: _hook,
  marked: _marked,
  table: _table
} = _forFile(1);
import { withArgs } from "each-hooks";
function overloaded(a, b) {}
beforeEach(_hook(function (platform, version) {}, "beforeEach 9:1 (platform, version?)"));
afterEach(_hook(withArgs(_marked((a, b, {
  c
}) => {}, "10:11 (a, b?, { c })")), "afterEach"));
_table(it.each(_each([1]))("as", n => {}), "11:1 (n)", "as");
_table(it.each(_each(rows))("bang", overloaded), "12:1 (a, b?)", "bang");
_table(it.each(..._eachTemplate`
  a
  ${1}
`)("type arguments", ({
  a
}) => {}), "13:1 ({ a })", "type arguments");
_table(test.each(_each(rows))("parentheses", (a, b = ok ? 1 : 2) => {}), "17:1 (a, b?)", "parentheses");
