import { forFile as _forFile2 } from "each-hooks/runtime";
const _eachHooks3 = _forFile2(1);
const _eachHooks = 1;
_eachHooks3.table(it.each(_eachHooks3.each([_eachHooks]))("a", (_forFile, _eachHooks2) => {}), "2:1 (_forFile, _eachHooks2)", "a");
