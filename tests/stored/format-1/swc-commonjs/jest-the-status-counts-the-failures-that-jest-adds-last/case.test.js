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
    console.log('#' + ++logged + '@jest-the-status-counts-the-failures-that-jest-adds-last/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
afterEach(_hook((n, testInfo)=>log(n, testInfo.status), "afterEach 1:346 (n, testInfo)"));
_table(it.each(_each([
    1
]))('snapshot', (n)=>{
    expect(n).toMatchInlineSnapshot('2');
}), "2:1 (n)", "snapshot");
_table(it.each(_each([
    2
]))('count', (n)=>{
    expect.assertions(1);
}), "5:1 (n)", "count");
_table(it.each(_each([
    3
]))('fine', (n)=>{
    expect.assertions(1);
    expect(n).toBe(3);
}), "8:1 (n)", "fine");
