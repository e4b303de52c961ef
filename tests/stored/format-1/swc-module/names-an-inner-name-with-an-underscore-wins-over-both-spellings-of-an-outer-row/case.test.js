import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@names-an-inner-name-with-an-underscore-wins-over-both-spellings-of-an-outer-row/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
_table(describe.each(_each([
    {
        id: 'outer',
        _id: 'outer'
    }
]))('block', ()=>{
    beforeEach(_hook((_id, id)=>log(_id, id), "beforeEach 2:3 (_id, id)"));
    _table(it.each(_each([
        'inner'
    ]))('row', (_id)=>{}), "3:3 (_id)", "row");
}), "1:370 ()", "block");
