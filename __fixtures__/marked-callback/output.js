import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
import { withArgs } from "each-hooks";
_eachHooks.table(it.each(_eachHooks.each(["firefox"]))("opens in %s", _eachHooks.callback(withArgs(_eachHooks.marked((browser, driver) => {}, "3:37 (browser, driver)")))), "3:1", "opens in %s");
