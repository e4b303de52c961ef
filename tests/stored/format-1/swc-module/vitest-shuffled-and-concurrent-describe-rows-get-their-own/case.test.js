import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@vitest-shuffled-and-concurrent-describe-rows-get-their-own/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeAll(_hook(async (db)=>{
    await sleep(db.length);
    log('all', db);
}, "beforeAll 1:349 (db)"));
beforeEach(_hook((db, n, ctx)=>log(db, n, ctx.task.suite.name, ctx.task.name), "beforeEach 5:1 (db, n, ctx)"));
_table(describe.shuffle.each(_each([
    'a'
]))('%s', (db)=>_table(it.each(_each([
        1,
        2,
        3
    ]))('%s', (n)=>{}), "6:44 (n)", "%s")), "6:1 (db)", "%s");
_table(describe.concurrent.each(_each([
    'bbbb',
    'c'
]))('%s', async (db)=>{
    await sleep(1);
    _table(it.each(_each([
        1
    ]))('%s', (n)=>{}), "9:3 (n)", "%s");
}), "7:1 (db)", "%s");
