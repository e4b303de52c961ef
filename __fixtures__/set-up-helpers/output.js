import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  outer: _outer,
  table: _table
} = _forFile(3, "os props");
const render = (props = {}) => {};
function applied({
  os
}) {}
function aliased(os) {}
function recursive(os) {
  retry(() => recursive(os));
}
const alias = aliased;
_hook(beforeEach(_hookFn(render, "9:1 called (props?)")));
_hook(beforeEach(_hookFn(applied, "10:1 called ({ os })")));
_hook(beforeEach(_outer(wrap(_hookFn(aliased, "11:1 wrapped called (os)")))));
_hook(beforeEach(_hookFn(recursive, "12:1 (os)")));
_table(it.each(_each(rows))("a", _callback(({
  props
}) => {
  render(props);
  applied.apply(null, []);
  alias();
}, "({ props })")), "13:1 ({ props })", "a");
