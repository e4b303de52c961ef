import { forFile as _forFile } from "each-hooks/runtime";
const { callback: _callback, each: _each, for: _for, marked: _marked, table: _table } = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@vitest-a-marked-for-callback-gets-the-context-and-fixtures-by-name/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { extend, withArgs } from 'each-hooks';
extend({
    name: 'driver',
    resolve: {
        driver: ({ args })=>'driver for ' + args.browser
    }
});
const base = test.extend({
    user: 'ann'
});
_table(base.for(_for([
    'firefox'
]))('for', _callback(withArgs(_marked((browser, driver, ctx, { user })=>log(driver, ctx.task.name, user), "7:3 (browser, driver, ctx, { user })")))), "5:1", "for");
_table(base.each(_each([
    [
        'webkit',
        1
    ]
]))('each', _callback(withArgs(_marked((browser, n, { user, driver })=>log(driver, n, user), "11:3 (browser, n, { user, driver })")))), "9:1", "each");
base('plain', withArgs(_marked(({ user, testInfo })=>log(user, testInfo.title), "15:3 ({ user, testInfo })")));
