"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.declare = void 0;
var _runtime = require("each-hooks/runtime");
const {
  each: _each,
  table: _table
} = (0, _runtime.forFile)(1);
const declare = () => _table(it.each(_each([1]))('from a helper', other => {}), "1:30 (other)", "from a helper");
exports.declare = declare;