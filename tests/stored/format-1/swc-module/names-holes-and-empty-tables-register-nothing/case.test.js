import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@names-holes-and-empty-tables-register-nothing/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((n, testInfo)=>log(n, testInfo.index), "beforeEach 1:336 (n, testInfo)"));
// eslint-disable-next-line no-sparse-arrays
_table(it.each(_each([
    1,
    ,
    3
]))('sparse', (n)=>{}), "3:1 (n)", "sparse");
describe('empty', ()=>{
    beforeEach(_hook((only)=>log('never'), "beforeEach 5:3 (only)"));
    _table(it.each(_each([]))('none', (only)=>{}), "6:3 (only)", "none");
    it('plain', ()=>{});
});
