"use strict";

_getJestObj().mock('./real', () => ({
  name: () => 'mocked'
}));
var _runtime = require("each-hooks/runtime");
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
  table: _table
} = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@jest-mocks-are-still-hoisted/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook(n => log(n, (0, _real.name)()), "beforeEach 3:1 (n)"));
_table(it.each(_each([1]))('row', n => {}), "4:1 (n)", "row");