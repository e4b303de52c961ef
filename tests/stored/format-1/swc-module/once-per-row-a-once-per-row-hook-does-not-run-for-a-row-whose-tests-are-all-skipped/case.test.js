import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@once-per-row-a-once-per-row-hook-does-not-run-for-a-row-whose-tests-are-all-skipped/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeAll(_hook((db)=>log(db), "beforeAll 1:374 (db)"));
_table(describe.each(_each([
    'pg',
    'lite'
]))('%s', (db)=>(db === 'pg' ? it.skip : it)('test', ()=>{})), "2:1 (db)", "%s");
