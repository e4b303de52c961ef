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
    console.log('#' + ++logged + '@hooks-test-info-describes-the-test/case.test.js ' + parts.map((part)=>typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
const show = (0, _eachhooks.withArgs)(_marked((testInfo)=>{
    const { title, path, template, index, args, values, attempt, status, errors, file } = testInfo;
    log([
        title,
        path,
        template,
        index,
        args,
        values,
        attempt,
        status
    ], errors.map((error)=>error.message));
    expect(file).toMatch(/case\.test\.js$/);
    expect([
        args,
        values
    ].map(Object.isFrozen)).toEqual([
        true,
        true
    ]);
}, "3:14 (testInfo)"));
afterEach(_hook(show, "afterEach"));
_table(describe.each(_each([
    'de'
]))('in %s', (locale)=>{
    beforeEach(_hook(show, "beforeEach"));
    _table(it.each(_each([
        [
            7,
            8
        ],
        [
            9,
            0
        ]
    ]))('row %s', (a, b)=>{
        if (a === 9) throw new Error('nine');
    }), "15:3 (a, b)", "row %s");
}), "13:1 (locale)", "in %s");
it('plain', ()=>{});
