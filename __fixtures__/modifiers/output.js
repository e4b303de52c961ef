import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  for: _for,
  table: _table
} = _forFile(3);
_table(it.only.each(_each([1]))("a", _callback(n => {})), "1:1 (n)", "a");
_table(test.concurrent.skip.each(_each([1]))("a", _callback(n => {}), 100), "2:1 (n)", "a");
_table(test.failing.each(_each([1]))("a", _callback(n => {})), "3:1 (n)", "a");
_table(it.skipIf(slow).concurrent.for(_for([1]))("a", {
  retry: 2
}, _callback((n, {
  task
}) => {}, "(n, { task })")), "4:1 (n, { task })", "a");
_table(describe.shuffle.each(_each([1]))("a", _callback(n => {})), "5:1 (n)", "a");
_table(suite.for(_for([1]))("a", _callback(n => {})), "6:1 (n)", "a");
_table(fit.each(_each([1]))("a", _callback(n => {})), "7:1 (n)", "a");
_table(xit.each(_each([1]))("a", _callback(n => {})), "8:1 (n)", "a");
_table(xtest.each(_each([1]))("a", _callback(n => {})), "9:1 (n)", "a");
_table(fdescribe.each(_each([1]))("a", _callback(n => {})), "10:1 (n)", "a");
_table(xdescribe["each"](_each([1]))("a", _callback(n => {})), "11:1 (n)", "a");
_table(test.todo.each(_each([1]))("a"), "12:1", "a");
