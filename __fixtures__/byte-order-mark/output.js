import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
beforeEach(_eachHooks.hook(a => {}, "beforeEach", "1:1 (a)"));
_eachHooks.table(it.each(_eachHooks.each([1]))("a", a => {}), "2:1 (a)", "a");
