"use strict";

_getJestObj().enableAutomock();
var _runtime = require("each-hooks/runtime");
var _eachHooks = require("each-hooks");
var _real = require("./real");
function _getJestObj() {
  const {
    jest
  } = require("@jest/globals");
  _getJestObj = () => jest;
  return jest;
}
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
  console.log('#' + ++logged + '@jest-automock-leaves-the-runtime-working/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((0, _eachHooks.withArgs)(_marked(n => log(n, (0, _real.name)()), "5:12 (n)")), "beforeEach"));
_table(it.each(_each([1]))('row', n => {}), "6:1 (n)", "row");