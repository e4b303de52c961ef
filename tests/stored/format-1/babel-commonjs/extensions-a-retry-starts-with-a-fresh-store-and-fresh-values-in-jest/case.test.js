"use strict";

var _runtime = require("each-hooks/runtime");
var _eachHooks = require("each-hooks");
const {
  callback: _callback,
  each: _each,
  marked: _marked,
  table: _table
} = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@extensions-a-retry-starts-with-a-fresh-store-and-fresh-values-in-jest/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
jest.retryTimes(1);
let built = 0;
(0, _eachHooks.extend)({
  name: 'counter',
  resolve: {
    value: () => ++built
  },
  afterTest: ({
    status,
    errors
  }) => log(status, errors.length)
});
_table(it.each(_each([1]))('row', _callback((0, _eachHooks.withArgs)(_marked((n, value, testInfo) => {
  log(value, testInfo.attempt, testInfo.store.size);
  testInfo.store.set('used', true);
  if (value === 1) throw new Error('flaky');
}, "12:3 (n, value, testInfo)")))), "10:1", "row");