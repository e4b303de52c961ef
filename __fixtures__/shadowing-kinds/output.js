import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  table: _table
} = _forFile(1);
try {} catch (it) {
  _table(it.each(_each([1]))("a caught error", a => {}), "3:3 (a)", "a caught error");
}
(function test() {
  _table(test.each(_each([1]))("its own name", a => {}), "6:3 (a)", "its own name");
})();
(class describe {
  method({
    xit
  }, ...[fit]) {
    _table(describe.each(_each([1]))("its class", a => {}), "10:5 (a)", "its class");
    _table(xit.each(_each([1]))("a key", a => {}), "11:5 (a)", "a key");
    _table(fit.each(_each([1]))("an element", a => {}), "12:5 (a)", "an element");
    _table(it.each(_each([1]))("the global", a => {}), "13:5 (a)", "the global");
  }
});
function hoisting() {
  _table(xtest.each(_each([1]))("declared further down", a => {}), "17:3 (a)", "declared further down");
  if (ok) {
    var xtest;
  }
}
for (const it of runners) _table(it.each(_each([1]))("a loop variable", a => {}), "22:27 (a)", "a loop variable");
const {
  made = suite => _table(suite.each(_each([1]))("a parameter in a default", a => {}), "23:27 (a)", "a parameter in a default")
} = it;
({
  set value(test) {
    _table(test.each(_each([1]))("a setter", a => {}), "24:22 (a)", "a setter");
  }
});
export default function exported(a) {}
_table(test.each(_each([1]))("the default export", exported), "27:1 (a)", "the default export");
