import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
_eachHooks.table(it.only.each(_eachHooks.each([1]))("a", n => {}), "1:1 (n)", "a");
_eachHooks.table(test.concurrent.skip.each(_eachHooks.each([1]))("a", n => {}, 100), "2:1 (n)", "a");
_eachHooks.table(test.failing.each(_eachHooks.each([1]))("a", n => {}), "3:1 (n)", "a");
_eachHooks.table(it.skipIf(slow).concurrent.for(_eachHooks.for([1]))("a", {
  retry: 2
}, (n, {
  task
}) => {}), "4:1 (n, { task })", "a");
_eachHooks.table(describe.shuffle.each(_eachHooks.each([1]))("a", n => {}), "5:1 (n)", "a");
_eachHooks.table(suite.for(_eachHooks.for([1]))("a", n => {}), "6:1 (n)", "a");
_eachHooks.table(fit.each(_eachHooks.each([1]))("a", n => {}), "7:1 (n)", "a");
_eachHooks.table(xit.each(_eachHooks.each([1]))("a", n => {}), "8:1 (n)", "a");
_eachHooks.table(xtest.each(_eachHooks.each([1]))("a", n => {}), "9:1 (n)", "a");
_eachHooks.table(fdescribe.each(_eachHooks.each([1]))("a", n => {}), "10:1 (n)", "a");
_eachHooks.table(xdescribe["each"](_eachHooks.each([1]))("a", n => {}), "11:1 (n)", "a");
_eachHooks.table(test.todo.each(_eachHooks.each([1]))("a"), "12:1", "a");
