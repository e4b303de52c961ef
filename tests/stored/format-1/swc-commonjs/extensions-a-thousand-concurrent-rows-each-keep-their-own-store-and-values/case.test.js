"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
const _runtime = require("each-hooks/runtime");
const _eachhooks = require("each-hooks");
const { callback: _callback, each: _each, marked: _marked, table: _table } = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@extensions-a-thousand-concurrent-rows-each-keep-their-own-store-and-values/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
let closed = 0;
(0, _eachhooks.extend)({
    name: 'own',
    beforeTest: ({ store, args })=>store.set('n', args.n),
    resolve: {
        double: async ({ args, onFinished })=>{
            await sleep(args.n % 3);
            onFinished(()=>closed++);
            return args.n * 2;
        }
    }
});
afterAll(()=>log(closed));
_table(it.concurrent.each(_each(Array.from({
    length: 1000
}, (_, n)=>n)))('row', _callback((0, _eachhooks.withArgs)(_marked(async (n, double, testInfo)=>{
    await sleep(n % 2);
    if (double !== n * 2 || testInfo.store.get('n') !== n) throw new Error('mixed up');
}, "18:3 (n, double, testInfo)")))), "16:1", "row");
