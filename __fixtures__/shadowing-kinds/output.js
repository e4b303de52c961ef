import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  table: _table
} = _forFile(3);
const run = outer => {};
try {} catch (run) {
  _table(it.each(_each([1]))("a caught error", _callback(run)), "5:3", "a caught error");
}
(function run() {
  _table(it.each(_each([1]))("its own name", _callback(run)), "8:3", "its own name");
})();
(class run {
  method() {
    _table(it.each(_each([1]))("its class", _callback(run)), "12:5", "its class");
  }
});
(({
  run
}) => _table(it.each(_each([1]))("a key", _callback(run)), "15:15", "a key"))();
((...[run]) => _table(it.each(_each([1]))("an element", _callback(run)), "16:16", "an element"))();
function hoisting() {
  _table(it.each(_each([1]))("declared further down", _callback(run)), "18:3", "declared further down");
  if (ok) {
    var run;
  }
}
for (const run of functions) _table(it.each(_each([1]))("a loop variable", _callback(run)), "23:30", "a loop variable");
const {
  made = run => _table(it.each(_each([1]))("a parameter in a default", _callback(run)), "24:25", "a parameter in a default")
} = it;
({
  set value(run) {
    _table(it.each(_each([1]))("a setter", _callback(run)), "25:21", "a setter");
  }
});
_table(it.each(_each([1]))("not shadowed", _callback(run)), "26:1 (outer)", "not shadowed");
export default function exported(a) {}
_table(test.each(_each([1]))("the default export", _callback(exported)), "29:1 (a)", "the default export");
