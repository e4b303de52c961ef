"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
Object.defineProperty(exports, "use", {
    enumerable: true,
    get: function() {
        return use;
    }
});
const _runtime = require("each-hooks/runtime");
const _eachhooks = require("each-hooks");
const { hook: _hook, marked: _marked } = (0, _runtime.forFile)(1);
const use = (log)=>beforeEach(_hook((0, _eachhooks.withArgs)(_marked((n)=>log('late', n), "3:40 (n)")), "beforeEach"));
