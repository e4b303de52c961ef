import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@extensions-a-file-whose-tests-are-all-skipped-runs-no-hook/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { extend } from 'each-hooks';
extend({
    name: 'all',
    skip: ()=>true
});
beforeAll(()=>log('never'));
_table(it.concurrent.each(_each([
    1
]))('row', async (n)=>log('never')), "5:1 (n)", "row");
