import { forFile as _forFile } from "each-hooks/runtime";
const { callback: _callback, each: _each, eachTemplate: _eachTemplate, marked: _marked, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@extensions-a-marked-callback-takes-done-a-template-row-or-the-row-of-a-describe/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { extend, withArgs } from 'each-hooks';
extend({
    name: 'extra',
    resolve: {
        extra: async ()=>'extra'
    }
});
_table(it.each(..._eachTemplate`
  a
  ${1}
`)('template', _callback(withArgs(_marked(({ a }, extra)=>log(a, extra), "9:3 ({ a }, extra)")))), "4:1", "template");
_table(describe.each(_each([
    2
]))('block', _callback(withArgs(_marked((b)=>it('test', withArgs(_marked((b, extra)=>log(b, extra), "16:7 (b, extra)"))), "13:3 (b)")))), "11:1", "block");
_table(it.each(_each([
    [
        3,
        4
    ]
]))('rest', _callback(withArgs(_marked((c, ...others)=>log(c, others), "22:3 (c, ...others)")))), "20:1", "rest");
_table(it.each(_each([
    5
]))('done', _callback(withArgs(_marked((d, extra, done = ()=>{})=>{
    log(d, extra);
    done();
}, "26:3 (d, extra, done?)")))), "24:1", "done");
