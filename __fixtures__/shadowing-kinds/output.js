import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  table: _table
} = _forFile(1);
try {} catch (it) {
  it.each([1])("a caught error", a => {});
}
(function test() {
  test.each([1])("its own name", a => {});
})();
(class describe {
  method({
    xit
  }, ...[fit]) {
    describe.each([1])("its class", a => {});
    xit.each([1])("a key", a => {});
    fit.each([1])("an element", a => {});
    _table(it.each(_each([1]))("the global", a => {}), "13:5 (a)", "the global");
  }
});
function hoisting() {
  xtest.each([1])("declared further down", a => {});
  if (ok) {
    var xtest;
  }
}
for (const it of runners) it.each([1])("a loop variable", a => {});
const {
  made = suite => suite.each([1])("a parameter in a default", a => {})
} = it;
({
  set value(test) {
    test.each([1])("a setter", a => {});
  }
});
export default function exported(a) {}
_table(test.each(_each([1]))("the default export", exported), "27:1 (a)", "the default export");
