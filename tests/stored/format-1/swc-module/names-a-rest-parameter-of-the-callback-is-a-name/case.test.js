import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@names-a-rest-parameter-of-the-callback-is-a-name/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((head, tail)=>log(head, tail), "beforeEach 1:339 (head, tail)"));
_table(it.each(_each([
    [
        1,
        2,
        3
    ]
]))('row', (head, ...tail)=>{}), "2:1 (head, ...tail)", "row");
