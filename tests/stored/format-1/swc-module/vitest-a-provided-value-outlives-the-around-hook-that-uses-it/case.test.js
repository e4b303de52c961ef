import { forFile as _forFile } from "each-hooks/runtime";
const { hook: _hook, marked: _marked } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@vitest-a-provided-value-outlives-the-around-hook-that-uses-it/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { extend, withArgs } from 'each-hooks';
import { aroundEach } from 'vitest';
extend({
    name: 'db',
    resolve: {
        db: ({ onFinished, attempt })=>(onFinished(({ status })=>log('closed', status)), attempt)
    }
});
aroundEach(_hook(withArgs(_marked(async (runTest, db)=>{
    log('begin', db);
    await runTest();
    log('rollback', db);
}, "9:3 (runTest, db)")), "aroundEach"));
aroundEach(_hook(withArgs(_marked(async (runTest, db)=>{
    await runTest();
    log('inner', db);
}, "16:3 (runTest, db)")), "aroundEach"));
it('test', {
    retry: 1
}, withArgs(_marked((db)=>{
    if (db === 1) throw new Error('flaky');
}, "24:3 (db)")));
