import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  receiver: _receiver,
  table: _table
} = _forFile(3, "*");
import { withArgs } from "each-hooks";
const run = outer => {};
function local(it, beforeEach, withArgs) {
  _table(it.each(_each([1]))("a parameter", _callback(a => {})), "6:3 (a)", "a parameter");
  _hook(_receiver(beforeEach)(_hookFn(a => {}, "7:3 (a)")));
  withArgs(1);
}
{
  const test = {
    each: () => () => {}
  };
  const run = inner => {};
  _table(test.each(_each([1]))("an object", _callback(run)), "13:3 (inner)", "an object");
  _table(it.each(_each([1]))("the inner function", _callback(run)), "14:3 (inner)", "the inner function");
}
_table(it.each(_each([1]))("the outer function", _callback(run)), "16:1 (outer)", "the outer function");
