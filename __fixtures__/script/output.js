"use strict";

const {
  each: _each,
  hook: _hook,
  marked: _marked,
  table: _table
} = require("each-hooks/runtime").forFile(1);
const {
  it: check,
  beforeEach
} = require("@jest/globals");
const {
  withArgs
} = require("each-hooks");
const test = require("./fixtures");
beforeEach(_hook(withArgs(_marked(n => {}, "6:12 (n)")), "beforeEach"));
_table(check.each(_each([1]))("a", n => {}), "7:1 (n)", "a");
_table(test.each(_each([1]))("a", n => {}), "8:1 (n)", "a");
_table(require("@jest/globals").it.each(_each([1]))("a", n => {}), "9:1 (n)", "a");
