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
    console.log('#' + ++logged + '@names-parameters-win-over-keys-keys-over-describe-rows-and-inner-rows-over-outer-ones/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((a, b, c, d)=>log(a, b, c, d), "beforeEach 1:376 (a, b, c, d)"));
_table(describe.each(_each([
    {
        a: 'outer',
        b: 'outer',
        c: 'outer',
        d: 'outer'
    }
]))('outer', ()=>{
    _table(describe.each(_each([
        [
            'inner',
            'inner',
            'inner'
        ]
    ]))('inner', (a, b, c)=>{
        _table(it.each(_each([
            {
                a: 'key',
                b: 'key',
                z: 'parameter'
            }
        ]))('row', ({ z: a })=>{}), "4:5 ({ z: a })", "row");
    }), "3:3 (a, b, c)", "inner");
}), "2:1 ()", "outer");
