import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@vitest-retries-and-repeats-get-the-row-again/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((n, testInfo)=>log(n, testInfo.attempt), "beforeEach 1:335 (n, testInfo)"));
afterEach(_hook((n, testInfo)=>log(testInfo.status, testInfo.errors.length), "afterEach 2:1 (n, testInfo)"));
let tries = 0;
_table(it.each(_each([
    1,
    2
]))('retry %s', {
    retry: 1
}, (n)=>{
    if (tries++ === 0) throw new Error('flaky');
}), "4:1 (n)", "retry %s");
_table(it.each(_each([
    3
]))('repeat', {
    repeats: 1
}, (n)=>{}), "7:1 (n)", "repeat");
