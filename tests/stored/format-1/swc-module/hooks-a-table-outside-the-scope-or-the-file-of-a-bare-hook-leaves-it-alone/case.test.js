import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@hooks-a-table-outside-the-scope-or-the-file-of-a-bare-hook-leaves-it-alone/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { declare } from './tables';
const native = (argument)=>{
    log(typeof argument);
    if (argument.task === undefined) argument();
};
describe('without', ()=>{
    beforeEach(_hook((platform)=>native(platform), "beforeEach 8:3 (platform)"));
    afterEach(_hook((other)=>native(other), "afterEach 9:3 (other)"));
    declare();
});
describe('with', ()=>_table(it.each(_each([
        'ios'
    ]))('row', (platform)=>{}), "12:24 (platform)", "row"));
