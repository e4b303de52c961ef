"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.exported = void 0;
exports.useLocale = useLocale;
var _runtime = require("each-hooks/runtime");
var _eachHooks = require("each-hooks");
const {
  hook: _hook,
  marked: _marked
} = (0, _runtime.forFile)(1);
const exported = log => (0, _eachHooks.withArgs)(_marked(locale => log('exported', locale), "3:34 (locale)"));
exports.exported = exported;
function useLocale(log) {
  beforeEach(_hook((0, _eachHooks.withArgs)(_marked((locale = 'en') => log('helper', locale), "5:14 (locale?)")), "beforeEach"));
  beforeEach(_hook((0, _eachHooks.withArgs)(_marked(browser => log('fits nothing here, which is no typo'), "6:14 (browser)")), "beforeEach"));
}