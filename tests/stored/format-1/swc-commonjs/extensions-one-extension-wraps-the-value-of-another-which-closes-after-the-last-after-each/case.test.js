"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
const _runtime = require("each-hooks/runtime");
const _eachhooks = require("each-hooks");
const { callback: _callback, each: _each, hook: _hook, marked: _marked, table: _table } = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@extensions-one-extension-wraps-the-value-of-another-which-closes-after-the-last-after-each/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
(0, _eachhooks.extend)({
    name: 'logging',
    priority: 1,
    resolve: {
        driver: async (_, next)=>({
                wraps: await next()
            })
    }
});
(0, _eachhooks.extend)({
    name: 'browser',
    resolve: {
        async driver ({ args, onFinished }) {
            log('launch', args.browser);
            onFinished(()=>log('quit', args.browser));
            return args.browser;
        },
        unused: ()=>log('never')
    }
});
let seen;
afterEach(()=>log('last afterEach'));
beforeEach(_hook((browser, driver)=>{
    seen = driver;
}, "beforeEach 17:1 (browser, driver)"));
describe('inner', ()=>{
    afterEach(_hook((0, _eachhooks.withArgs)(_marked(async ({ driver }, testInfo)=>log(driver === seen, await testInfo.get('_driver') === seen), "22:5 ({ driver }, testInfo)")), "afterEach"));
    _table(it.each(_each([
        'firefox',
        'webkit'
    ]))('in %s', _callback((0, _eachhooks.withArgs)(_marked((browser, driver)=>log(driver, driver === seen), "26:5 (browser, driver)")))), "24:3", "in %s");
});
