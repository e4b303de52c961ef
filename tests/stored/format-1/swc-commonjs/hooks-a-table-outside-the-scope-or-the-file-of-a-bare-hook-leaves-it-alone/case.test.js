"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
const _runtime = require("each-hooks/runtime");
const _tables = require("./tables");
const { each: _each, hook: _hook, table: _table } = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@hooks-a-table-outside-the-scope-or-the-file-of-a-bare-hook-leaves-it-alone/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
const native = (argument)=>{
    log(typeof argument);
    if (argument.task === undefined) argument();
};
describe('without', ()=>{
    beforeEach(_hook((platform)=>native(platform), "beforeEach 8:3 (platform)"));
    afterEach(_hook((other)=>native(other), "afterEach 9:3 (other)"));
    (0, _tables.declare)();
});
describe('with', ()=>_table(it.each(_each([
        'ios'
    ]))('row', (platform)=>{}), "12:24 (platform)", "row"));
