"use strict";

const _eachHooks = require("each-hooks/runtime").forFile(1);
const {
  it: check,
  beforeEach
} = require("@jest/globals");
const {
  withArgs
} = require("each-hooks");
const test = require("./fixtures");
beforeEach(_eachHooks.hook(withArgs(_eachHooks.marked(n => {}, "6:12 (n)")), "beforeEach"));
_eachHooks.table(check.each(_eachHooks.each([1]))("a", n => {}), "7:1 (n)", "a");
_eachHooks.table(test.each(_eachHooks.each([1]))("a", n => {}), "8:1 (n)", "a");
_eachHooks.table(require("@jest/globals").it.each(_eachHooks.each([1]))("a", n => {}), "9:1 (n)", "a");
