import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@names-a-table-is-evaluated-once-and-no-getter-is-called-unless-asked-for/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
const rows = ()=>(log('table'), [
        {
            get asked () {
                log('asked');
                return 1;
            },
            get other () {
                log('other');
            }
        }
    ]);
beforeEach(_hook((asked, testInfo)=>log(asked, Object.keys(testInfo.args)), "beforeEach 15:1 (asked, testInfo)"));
_table(it.each(_each(rows()))('row', ()=>{}), "16:1 ()", "row");
