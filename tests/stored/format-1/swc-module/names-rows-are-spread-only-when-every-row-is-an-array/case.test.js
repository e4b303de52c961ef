import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@names-rows-are-spread-only-when-every-row-is-an-array/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((a, b = 'none')=>log(a, b), "beforeEach 1:344 (a, b?)"));
_table(it.each(_each([
    1,
    2
]))('scalars', (a)=>{}), "2:1 (a)", "scalars");
_table(it.each(_each([
    [
        1,
        2
    ],
    3
]))('mixed', (a)=>{}), "3:1 (a)", "mixed");
_table(it.each(_each([
    [
        1,
        2
    ],
    [
        3,
        4
    ]
]))('arrays', (a, b)=>{}), "4:1 (a, b)", "arrays");
