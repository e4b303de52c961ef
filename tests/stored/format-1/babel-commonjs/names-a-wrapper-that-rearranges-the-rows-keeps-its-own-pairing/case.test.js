"use strict";

var _runtime = require("each-hooks/runtime");
var _wrapper = require("./wrapper");
const {
  each: _each,
  hook: _hook,
  table: _table
} = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@names-a-wrapper-that-rearranges-the-rows-keeps-its-own-pairing/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook(n => log('hook', n), "beforeEach 3:1 (n)"));
_table(_wrapper.reversedTest.each(_each([1, 2]))('row %s', n => log('test', n)), "4:1 (n)", "row %s");