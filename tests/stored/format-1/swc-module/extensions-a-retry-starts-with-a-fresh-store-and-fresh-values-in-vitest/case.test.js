import { forFile as _forFile } from "each-hooks/runtime";
const { callback: _callback, each: _each, marked: _marked, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@extensions-a-retry-starts-with-a-fresh-store-and-fresh-values-in-vitest/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { extend, withArgs } from 'each-hooks';
let built = 0;
extend({
    name: 'counter',
    resolve: {
        value: ()=>++built
    },
    afterTest: ({ status, errors })=>log(status, errors.length)
});
_table(it.each(_each([
    1
]))('row', {
    retry: 1
}, _callback(withArgs(_marked((n, value, testInfo)=>{
    log(value, testInfo.attempt, testInfo.store.size);
    testInfo.store.set('used', true);
    if (value === 1) throw new Error('flaky');
}, "12:3 (n, value, testInfo)")))), "9:1", "row");
