import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
beforeEach(_hook((a, b) => {}, "beforeEach 1:1 (a?, b?)"));
beforeEach(_hook(function (größe, b, c = ok ? "a" : "b") {}, "beforeEach 2:1 (größe?, b?, c?)"));
afterEach(_hook((a, b) => {}, "afterEach 3:1 (a, b?)"));
const pick = ok ? a => a : b;
afterEach(_hook(async a => ok ? 1 : 2, "afterEach 12:1 (a)"));
afterAll(_hook((a, ...rest) => {}, "afterAll 13:1 (a, ...rest)"));
_table(it.each(_each(rows))("a", (a, {
  b
}, c) => {}), "14:1 (a, { b }, c?)", "a");
