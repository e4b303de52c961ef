"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
Object.defineProperty(exports, "report", {
    enumerable: true,
    get: function() {
        return report;
    }
});
const _runtime = require("each-hooks/runtime");
const _eachhooks = require("each-hooks");
const { marked: _marked } = (0, _runtime.forFile)(1);
const report = (log)=>(0, _eachhooks.withArgs)(_marked((testInfo)=>log(testInfo.title, testInfo.status, testInfo.errors.map(({ message })=>message)), "4:3 (testInfo)"));
