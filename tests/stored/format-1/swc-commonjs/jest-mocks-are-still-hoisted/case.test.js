"use strict";
jest.mock('./real', ()=>({
        name: ()=>'mocked'
    }));
Object.defineProperty(exports, "__esModule", {
    value: true
});
const _runtime = require("each-hooks/runtime");
const _real = require("./real");
const { each: _each, hook: _hook, table: _table } = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@jest-mocks-are-still-hoisted/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((n)=>log(n, (0, _real.name)()), "beforeEach 3:1 (n)"));
_table(it.each(_each([
    1
]))('row', (n)=>{}), "4:1 (n)", "row");
