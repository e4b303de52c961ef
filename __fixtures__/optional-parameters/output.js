import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
beforeEach(_eachHooks.hook((a, b) => {}, "beforeEach", "1:1 (a?, b?)"));
beforeEach(_eachHooks.hook(function (größe, b, c = ok ? "a" : "b") {}, "beforeEach", "2:1 (größe?, b?, c?)"));
afterEach(_eachHooks.hook((a, b) => {}, "afterEach", "3:1 (a, b?)"));
const pick = ok ? a => a : b;
afterEach(_eachHooks.hook(async a => ok ? 1 : 2, "afterEach", "12:1 (a)"));
afterAll(_eachHooks.hook((a, ...rest) => {}, "afterAll", "13:1 (a, ...rest)"));
_eachHooks.table(it.each(_eachHooks.each(rows))("a", (a, {
  b
}, c) => {}), "14:1 (a, { b }, c?)", "a");
