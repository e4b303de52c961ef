import { forFile as _forFile } from "each-hooks/runtime";
const { hook: _hook, marked: _marked } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@vitest-a-test-that-skips-itself-is-torn-down-and-fails-is-turned-round/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { extend, withArgs } from 'each-hooks';
extend({
    name: 'db',
    resolve: {
        db: ({ onFinished })=>onFinished(({ title, status })=>log('closed', title, status))
    }
});
beforeEach(_hook(withArgs(_marked((db)=>{}, "7:12 (db)")), "beforeEach"));
it('skips', (ctx)=>ctx.skip());
it.fails('fails', ()=>{
    throw new Error('expected');
});
it('skips and breaks', withArgs(_marked((ctx, testInfo)=>{
    testInfo.onFinished(()=>{
        throw new Error('teardown broke');
    });
    ctx.skip();
}, "14:3 (ctx, testInfo)")));
