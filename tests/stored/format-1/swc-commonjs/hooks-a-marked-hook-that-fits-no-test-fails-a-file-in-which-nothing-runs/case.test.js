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
    console.log('#' + ++logged + '@hooks-a-marked-hook-that-fits-no-test-fails-a-file-in-which-nothing-runs/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((0, _eachhooks.withArgs)(_marked((platfrom)=>log('never'), "3:12 (platfrom)")), "beforeEach")); // here
_table(it.skip.each(_each([
    'ios'
]))('row', (platform)=>{}), "4:1 (platform)", "row");
