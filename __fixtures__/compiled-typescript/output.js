"use strict";

const {
  each: _each,
  hook: _hook,
  marked: _marked,
  table: _table
} = require("each-hooks/runtime").forFile(1);
const globals_1 = require("@jest/globals");
const each_hooks_1 = require("each-hooks");
const api = tslib_1.__importStar(require("./fixtures"));
(0, globals_1.beforeEach)(_hook((0, each_hooks_1.withArgs)(_marked(n => {}, "6:27 (n)")), "beforeEach"));
(0, globals_1.afterEach)(_hook(n => {}, "afterEach 7:1 (n)"));
_table(globals_1.it.each(_each([1]))("a", n => {}), "8:1 (n)", "a");
_table(api.test.each(_each([1]))("a", n => {}), "9:1 (n)", "a");
_table(globals_1.it.each(_each([{
  a: 1
}]))("a", _a => __awaiter(void 0, [_a], void 0, function* ({
  a
}) {})), "11:1 ({ a })", "a");
(0, globals_1.beforeEach)(_hook(function (a_1) {
  return tslib_1.__awaiter(this, arguments, void 0, function* (a, b = 1) {});
}, "beforeEach 12:1 (a, b?)"));
(0, globals_1.afterEach)(_hook(a => __awaiter(void 0, void 0, void 0, function* () {}), "afterEach 15:1 (a)"));
(0, globals_1.afterEach)(_hook(a => other(void 0, void 0, void 0, function* (b) {}), "afterEach 16:1 (a)"));
