"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.reversedTest = void 0;
var _runtime = require("each-hooks/runtime");
const {
  each: _each,
  table: _table
} = (0, _runtime.forFile)(1);
const reversedTest = exports.reversedTest = {
  each: rows => (title, fn) => _table(it.each(_each([...rows].reverse()))(title, n => fn(n)), "2:34 (n)", title)
};