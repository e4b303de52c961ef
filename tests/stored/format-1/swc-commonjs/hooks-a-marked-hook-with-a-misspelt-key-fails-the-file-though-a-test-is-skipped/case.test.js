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
    console.log('#' + ++logged + '@hooks-a-marked-hook-with-a-misspelt-key-fails-the-file-though-a-test-is-skipped/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
afterEach(_hook((0, _eachhooks.withArgs)(_marked(({ platfrom })=>log('never'), "3:11 ({ platfrom })")), "afterEach")); // here
_table(it.each(_each([
    'ios'
]))('row', (platform)=>{}), "4:1 (platform)", "row");
it.skip('skipped', ()=>{});
