"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
const _runtime = require("each-hooks/runtime");
const { each: _each, hook: _hook, table: _table } = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@jest-a-second-copy-of-the-runtime-after-reset-modules-changes-nothing/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((n)=>log('early', n), "beforeEach 1:360 (n)"));
jest.resetModules();
require('./late').use(log);
_table(it.each(_each([
    1,
    2
]))('row', (n)=>{
    jest.resetModules();
}), "4:1 (n)", "row");
