"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
Object.defineProperty(exports, "prepareLocale", {
    enumerable: true,
    get: function() {
        return prepareLocale;
    }
});
const _eachhooks = require("each-hooks");
const { hook: _hook, hookFn: _hookFn, marked: _marked } = (0, _eachhooks.forFile)(2, "hooks");
function prepareLocale(log) {
    _hook(beforeEach(_hookFn((0, _eachhooks.withArgs)(_marked((locale)=>log('marked', locale), "2:14 (locale)")))));
}
