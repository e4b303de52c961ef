"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
const _runtime = require("each-hooks/runtime");
const _eachhooks = require("each-hooks");
const { each: _each, hook: _hook, marked: _marked, table: _table } = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@extensions-a-fallback-supplies-a-name-only-when-nobody-else-does-and-the-row-always-wins/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
(0, _eachhooks.extend)({
    name: 'fallback',
    priority: -1,
    resolve: {
        locale: ()=>'fallback'
    }
});
beforeEach(_hook((0, _eachhooks.withArgs)(_marked((locale)=>log(locale), "4:12 (locale)")), "beforeEach"));
it('plain', ()=>{});
describe('configured', ()=>{
    (0, _eachhooks.extend)({
        name: 'configured',
        resolve: {
            locale: ()=>'configured'
        }
    });
    it('plain', ()=>{});
    _table(it.each(_each([
        'row'
    ]))('row', (locale)=>{}), "9:3 (locale)", "row");
});
