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
    console.log('#' + ++logged + '@hooks-only-leaves-the-other-rows-out/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((n)=>log(n), "beforeEach 1:327 (n)"));
_table(it.each(_each([
    1,
    2
]))('left out %s', (n)=>{}), "2:1 (n)", "left out %s");
_table(it.only.each(_each([
    3,
    4
]))('kept %s', (n)=>{}), "3:1 (n)", "kept %s");
