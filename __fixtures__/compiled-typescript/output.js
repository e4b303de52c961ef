"use strict";

const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked,
  table: _table
} = require("each-hooks").forFile(3, "*");
const globals_1 = require("@jest/globals");
const each_hooks_1 = require("each-hooks");
const api = tslib_1.__importStar(require("./fixtures"));
_hook((0, globals_1.beforeEach)(_hookFn((0, each_hooks_1.withArgs)(_marked(n => {}, "6:27 (n)")))));
_hook((0, globals_1.afterEach)(_hookFn(n => {}, "7:1 (n)")));
_table(globals_1.it.each(_each([1]))("a", _callback(n => {})), "8:1 (n)", "a");
_table(api.test.each(_each([1]))("a", _callback(n => {})), "9:1 (n)", "a");
_table(globals_1.it.each(_each([{
  a: 1
}]))("a", _callback(_a => __awaiter(void 0, [_a], void 0, function* ({
  a
}) {}), "({ a })")), "11:1 ({ a })", "a");
_hook((0, globals_1.beforeEach)(_hookFn(function (a_1) {
  return tslib_1.__awaiter(this, arguments, void 0, function* (a, b = 1) {});
}, "12:1 (a, b?)")));
_hook((0, globals_1.afterEach)(_hookFn(a => __awaiter(void 0, void 0, void 0, function* () {}), "15:1 (a)")));
_hook((0, globals_1.afterEach)(_hookFn(a => other(void 0, void 0, void 0, function* (b) {}), "16:1 (a)")));
