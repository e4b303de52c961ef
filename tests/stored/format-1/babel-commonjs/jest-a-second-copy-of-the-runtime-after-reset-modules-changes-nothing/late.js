"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.use = void 0;
var _runtime = require("each-hooks/runtime");
var _eachHooks = require("each-hooks");
const {
  hook: _hook,
  marked: _marked
} = (0, _runtime.forFile)(1);
const use = log => beforeEach(_hook((0, _eachHooks.withArgs)(_marked(n => log('late', n), "3:40 (n)")), "beforeEach"));
exports.use = use;