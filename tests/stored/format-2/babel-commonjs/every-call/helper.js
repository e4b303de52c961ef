"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.prepareLocale = prepareLocale;
var _eachHooks = require("each-hooks");
const {
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked
} = (0, _eachHooks.forFile)(2, "hooks");
function prepareLocale(log) {
  _hook(beforeEach(_hookFn((0, _eachHooks.withArgs)(_marked(locale => log('marked', locale), "2:14 (locale)")))));
}