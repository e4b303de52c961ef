import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@names-values-are-the-instances-of-the-table-and-falsy-ones-count/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
const instance = new Map();
beforeEach(_hook((value)=>log(value === instance ? 'same' : [
        String(value)
    ]), "beforeEach 2:1 (value)"));
_table(it.each(_each([
    [
        instance
    ],
    [
        null
    ],
    [
        undefined
    ],
    [
        0
    ],
    [
        ''
    ]
]))('row %#', (value)=>{}), "3:1 (value)", "row %#");
