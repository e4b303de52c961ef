"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
function _export(target, all) {
    for(var name in all)Object.defineProperty(target, name, {
        enumerable: true,
        get: Object.getOwnPropertyDescriptor(all, name).get
    });
}
_export(exports, {
    get exported () {
        return exported;
    },
    get useLocale () {
        return useLocale;
    }
});
const _runtime = require("each-hooks/runtime");
const _eachhooks = require("each-hooks");
const { hook: _hook, marked: _marked } = (0, _runtime.forFile)(1);
const exported = (log)=>(0, _eachhooks.withArgs)(_marked((locale)=>log('exported', locale), "3:34 (locale)"));
function useLocale(log) {
    beforeEach(_hook((0, _eachhooks.withArgs)(_marked((locale = 'en')=>log('helper', locale), "5:14 (locale?)")), "beforeEach"));
    beforeEach(_hook((0, _eachhooks.withArgs)(_marked((browser)=>log('fits nothing here, which is no typo'), "6:14 (browser)")), "beforeEach"));
}
