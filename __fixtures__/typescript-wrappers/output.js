import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked,
  reuse: _reuse,
  store: _store,
  table: _table
} = _forFile(3, "*");
import { withArgs } from "each-hooks";
const {
  it: check
} = import.meta.vitest;
const generic = value => {};
const cases = _store(check.each(_each([1])));
let cast = a => {};
cast = other;
_hook(beforeAll(_hookFn(generic, "14:1 (value as 'T')")));
_hook(afterAll(_hookFn(withArgs(_marked(generic, "15:10 (value as 'T')")))));
_table((_reuse(cases), cases(`${prefix} %s`, _callback(generic))), "16:1 computed (value)", "${prefix as string} %s");
_table(describe["each"](_each([1]))(names.first, _callback(cast)), "17:1 computed", "(names as Names).first");
