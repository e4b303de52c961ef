import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  eachTemplate: _eachTemplate,
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked,
  table: _table
} = _forFile(3, "*");
import { withArgs } from "each-hooks";
function overloaded(a, b) {}
_hook(beforeEach(_hookFn(function (platform, version) {}, "9:1 (platform as 'string', version? as 'string')")));
_hook(afterEach(_hookFn(withArgs(_marked((a, b, {
  c
} = {}) => {}, "10:11 (a as 'T', b? as 'number', { c as 'T' }?)")))));
_table(it.each(_each([1]))("as", _callback(n => {})), "11:1 (n)", "as");
_table(it.each(_each(rows))("bang", _callback(overloaded)), "12:1 (a, b?)", "bang");
_table(it.each(..._eachTemplate`
  a
  ${1}
`)("type arguments", _callback(({
  a
}) => {}, "({ a })")), "13:1 ({ a })", "type arguments");
_table(test.each(_each(rows))("parentheses", _callback((a, b = ok ? 1 : 2) => {})), "17:1 (a, b?)", "parentheses");
