import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3, "a b c größe");
_hook(beforeEach(_hookFn((a, b) => {}, "1:1 (a? as 'string', b?)")));
_hook(beforeEach(_hookFn(function (größe, b, c = ok ? "a" : "b") {}, "2:1 (größe? as 'number', b? as 'string', c? as 'string')")));
_hook(afterEach(_hookFn((a, b) => {}, "3:1 (a as 'string', b? as 'string')")));
const pick = ok ? a => a : b;
_hook(afterEach(_hookFn(async a => ok ? 1 : 2, "12:1 (a)")));
_hook(afterAll(_hookFn((a, ...rest) => {}, "13:1 (a as 'A extends B ? 1 : 2', ...rest)")));
_table(it.each(_each(rows))("a", _callback((a, {
  b
}, c) => {}, "(a, { b }, c?)")), "14:1 (a, { b }, c?)", "a");
