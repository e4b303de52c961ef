import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
import { withArgs } from "each-hooks";
beforeEach(a => {});
beforeEach(_eachHooks.hook(withArgs(_eachHooks.marked(a => {}, "4:12 (a)")), "beforeEach"));
_eachHooks.table(it.each(_eachHooks.each([1]))("a", a => {}), "5:1 (a)", "a");
