import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@hooks-row-hooks-keep-their-place-among-the-other-hooks/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(()=>log('outer first'));
beforeEach(_hook(async (n)=>{
    await sleep(5);
    log('outer row', n);
}, "beforeEach 2:1 (n)"));
afterEach(_hook((n)=>log('outer after', n), "afterEach 6:1 (n)"));
describe('inner', ()=>{
    beforeEach(_hook((n)=>log('inner row', n), "beforeEach 8:3 (n)"));
    beforeEach(()=>log('inner last'));
    afterEach(()=>log('after A'));
    afterEach(_hook((n)=>log('after B', n), "afterEach 11:3 (n)"));
    _table(it.each(_each([
        1
    ]))('row', (n)=>{}), "12:3 (n)", "row");
});
