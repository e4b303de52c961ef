import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@vitest-around-hooks-keep-their-first-parameter/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { aroundAll, aroundEach } from 'vitest';
aroundAll(_hook(async (runSuite, db)=>{
    log('enter', db);
    await runSuite();
    log('leave', db);
}, "aroundAll 3:1 (runSuite, db)"));
aroundEach(_hook(async (runTest, { n })=>{
    log('in', n);
    await runTest();
    log('out', n);
}, "aroundEach 8:1 (runTest, { n })"));
it('plain', ()=>log('plain'));
_table(describe.each(_each([
    'pg'
]))('%s', (db)=>{
    beforeAll(()=>log('own'));
    _table(it.each(_each([
        1
    ]))('row', (n)=>log('test')), "16:3 (n)", "row");
}), "14:1 (db)", "%s");
