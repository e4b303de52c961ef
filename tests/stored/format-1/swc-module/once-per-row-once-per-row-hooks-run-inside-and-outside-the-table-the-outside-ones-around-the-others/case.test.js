import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@once-per-row-once-per-row-hooks-run-inside-and-outside-the-table-the-outside-ones-around-the-others/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeAll(()=>log('file before'));
beforeAll(_hook((db)=>log('outside before', db), "beforeAll 2:1 (db)"));
afterAll(_hook((db)=>log('outside after', db), "afterAll 3:1 (db)"));
_table(describe.each(_each([
    'pg',
    'lite'
]))('%s', (db)=>{
    beforeAll(()=>log('own before'));
    beforeAll(_hook((db)=>log('inside before', db), "beforeAll 6:3 (db)"));
    afterAll(()=>log('own after'));
    _table(it.each(_each([
        1,
        2
    ]))('row %s', (n)=>log('test', n)), "8:3 (n)", "row %s");
}), "4:1 (db)", "%s");
