import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
import { withArgs } from "each-hooks";
const run = outer => {};
function local(it, beforeEach, withArgs) {
  _table(it.each(_each([1]))("a parameter", a => {}), "6:3 (a)", "a parameter");
  beforeEach(_hook(a => {}, "beforeEach 7:3 (a)"));
  withArgs(1);
}
{
  const test = {
    each: () => () => {}
  };
  const run = inner => {};
  _table(test.each(_each([1]))("an object", run), "13:3 (inner)", "an object");
  _table(it.each(_each([1]))("the inner function", run), "14:3 (inner)", "the inner function");
}
_table(it.each(_each([1]))("the outer function", run), "16:1 (outer)", "the outer function");
