import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  table: _table
} = _forFile(1);
import { withArgs } from "each-hooks";
const run = outer => {};
function local(it, beforeEach, withArgs) {
  it.each([1])("a parameter", a => {});
  beforeEach(a => {});
  withArgs(1);
}
{
  const test = {
    each: () => () => {}
  };
  const run = inner => {};
  test.each([1])("an object", run);
  _table(it.each(_each([1]))("the inner function", run), "14:3 (inner)", "the inner function");
}
_table(it.each(_each([1]))("the outer function", run), "16:1 (outer)", "the outer function");
