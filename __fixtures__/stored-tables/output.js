import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
const cases = _eachHooks.store(it.each(_eachHooks.each(rows)));
const template = _eachHooks.store(it.each(..._eachHooks.eachTemplate`
  a
  ${1}
`));
const unused = it.each(rows);
_eachHooks.table((_eachHooks.reuse(cases), cases("first", _eachHooks.callback((a, b) => {}))), "8:1 (a, b)", "first");
_eachHooks.table((_eachHooks.reuse(cases), cases("second", ({
  c
}) => {})), "9:1 ({ c })", "second");
_eachHooks.table((_eachHooks.reuse(template), template("third", ({
  a
}) => {})), "10:1 ({ a })", "third");
_eachHooks.table(_eachHooks.reuse(ok ? cases : _eachHooks.store(it.skip.each(_eachHooks.each(rows))))("either", ({
  a
}) => {}), "11:1 ({ a })", "either");
