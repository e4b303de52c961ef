"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.report = void 0;
var _runtime = require("each-hooks/runtime");
var _eachHooks = require("each-hooks");
const {
  marked: _marked
} = (0, _runtime.forFile)(1);
const report = log => (0, _eachHooks.withArgs)(_marked(testInfo => log(testInfo.title, testInfo.status, testInfo.errors.map(({
  message
}) => message)), "4:3 (testInfo)"));
exports.report = report;