import { forFile as _forFile } from "each-hooks/runtime";
const { callback: _callback, eachTemplate: _eachTemplate, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@names-a-hook-and-its-test-share-one-template-row/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((row)=>{
    row.prepared = row.n * 10;
}, "beforeEach 1:339 (row)"));
_table(it.each(..._eachTemplate`
  n
  ${1}
  ${1}
  ${2}
`)('row', _callback((row)=>log(row))), "4:1 (row)", "row");
_table(describe.each(..._eachTemplate`
  locale
  ${'de'}
`)('block', _callback((outer)=>{
    beforeEach(_hook((outer)=>{
        outer.seen = true;
    }, "beforeEach 14:3 (outer)"));
    it('test', ()=>log(outer));
})), "10:1 (outer)", "block");
