"use strict";

var _runtime = require("each-hooks/runtime");
var _eachHooks = require("each-hooks");
const {
  each: _each,
  hook: _hook,
  marked: _marked,
  table: _table
} = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@once-per-row-a-once-per-row-hook-runs-at-the-table-that-completes-its-names/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeAll(_hook(db => log(db), "beforeAll 3:1 (db)"));
beforeAll(_hook((0, _eachHooks.withArgs)(_marked((db, locale) => log(db, locale), "4:11 (db, locale)")), "beforeAll"));
_table(describe.each(_each(['pg', 'lite']))('%s', db => {
  _table(describe.each(_each(['de', 'fr']))('%s', locale => it('test', () => {})), "6:3 (locale)", "%s");
}), "5:1 (db)", "%s");
_table(describe.each(_each([1]))('unrelated', n => it('test', () => {})), "8:1 (n)", "unrelated");