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
    console.log('#' + ++logged + '@names-the-slot-of-done-is-not-a-name-and-other-spare-slots-are/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((n, finish = 'no name', spare = 'undefined', testInfo)=>log(Object.keys(testInfo.args), finish), "beforeEach 1:353 (n, finish?, spare?, testInfo)"));
_table(it.each(_each([
    [
        1
    ]
]))('test', (n, finish, spare)=>finish()), "2:1 (n, finish, spare)", "test");
_table(describe.each(_each([
    [
        2
    ]
]))('block', (n, finish)=>it('test', ()=>{})), "3:1 (n, finish)", "block");
