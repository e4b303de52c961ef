import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
beforeEach(_eachHooks.hook(a => {}, "beforeEach", "1:1 (a)"));
afterEach(_eachHooks.hook(a => {}, "afterEach", "2:1 (a)"));
_eachHooks.table(it.each(_eachHooks.each([1]))("a", a => {}), "4:5 (a)", "a");
_eachHooks.table(it.each(_eachHooks.each([1]))("after a tab", a => {}), "5:2 (a)", "after a tab");
