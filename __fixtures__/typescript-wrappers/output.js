import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
import { withArgs } from "each-hooks";
const {
  it: check
} = import.meta.vitest;
const generic = value => {};
const cases = _eachHooks.store(check.each(_eachHooks.each([1])));
let cast = a => {};
cast = other;
beforeAll(_eachHooks.hook(generic, "beforeAll", "14:1 (value)"));
afterAll(_eachHooks.hook(withArgs(_eachHooks.marked(generic, "15:10 (value)")), "afterAll"));
_eachHooks.table((_eachHooks.reuse(cases), cases(`${prefix} %s`, _eachHooks.callback(generic))), "16:1 (value)", `${prefix} %s`);
_eachHooks.table(describe["each"](_eachHooks.each([1]))(names.first, _eachHooks.callback(cast)), "17:1", "(names as Names).first");
