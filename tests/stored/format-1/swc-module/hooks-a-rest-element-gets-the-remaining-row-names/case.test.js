import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@hooks-a-rest-element-gets-the-remaining-row-names/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((a, { b, ...others })=>log(a, b, others), "beforeEach 1:340 (a, { b, ...others })"));
_table(describe.each(_each([
    4
]))('block', (d)=>_table(it.each(_each([
        [
            1,
            2,
            3
        ]
    ]))('row', (a, b, _c)=>{}), "2:36 (a, b, _c)", "row")), "2:1 (d)", "block");
