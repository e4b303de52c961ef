"use strict";

const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked,
  table: _table
} = require("each-hooks").forFile(3, "*");
const {
  it: check,
  beforeEach
} = require("@jest/globals");
const {
  withArgs
} = require("each-hooks");
const test = require("./fixtures");
_hook(beforeEach(_hookFn(withArgs(_marked(n => {}, "6:12 (n)")))));
_table(check.each(_each([1]))("a", _callback(n => {})), "7:1 (n)", "a");
_table(test.each(_each([1]))("a", _callback(n => {})), "8:1 (n)", "a");
_table(require("@jest/globals").it.each(_each([1]))("a", _callback(n => {})), "9:1 (n)", "a");
