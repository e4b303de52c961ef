"use strict";
Object.defineProperty(exports, "__esModule", {
    value: true
});
const _runtime = require("each-hooks/runtime");
const _eachhooks = require("each-hooks");
const _register = require("./register");
const { each: _each, marked: _marked, table: _table } = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms)=>new Promise((wake)=>realTimeout(wake, ms));
const log = (...parts)=>{
    console.log('#' + ++logged + '@hooks-a-marked-hook-works-when-code-that-was-not-transformed-registers-it/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
_table(describe.each(_each([
    'de'
]))('block', (locale)=>{
    (0, _register.register)((0, _eachhooks.withArgs)(_marked((locale, n = 'none')=>log(locale, n), "5:12 (locale, n?)")));
    _table(it.each(_each([
        1
    ]))('row', (n)=>log('test')), "6:3 (n)", "row");
}), "4:1 (locale)", "block");
