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
    console.log('#' + ++logged + '@once-per-row-a-marked-once-per-row-hook-runs-once-with-its-defaults-or-fails-the-file-as-a-typo/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeAll(_hook((0, _eachhooks.withArgs)(_marked((region = 'eu')=>log(region), "3:11 (region?)")), "beforeAll"));
beforeAll(_hook((0, _eachhooks.withArgs)(_marked((bd)=>log('never'), "4:11 (bd)")), "beforeAll")); // here
_table(describe.each(_each([
    'pg'
]))('%s', (db)=>it('test', ()=>{})), "5:1 (db)", "%s");
