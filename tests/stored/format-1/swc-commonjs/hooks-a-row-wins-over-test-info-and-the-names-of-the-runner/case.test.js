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
    console.log('#' + ++logged + '@hooks-a-row-wins-over-test-info-and-the-names-of-the-runner/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((n, testInfo, next, context)=>log(n, testInfo, next, context), "beforeEach 1:350 (n, testInfo, next, context)"));
_table(it.each(_each([
    {
        n: 1,
        testInfo: 2,
        next: 3,
        context: 4
    }
]))('row', ()=>{}), "2:1 ()", "row");
