"use strict";

var _runtime = require("each-hooks/runtime");
var _base = require("./base");
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  reuse: _reuse,
  store: _store,
  table: _table
} = (0, _runtime.forFile)(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@names-tables-are-found-behind-aliases-and-modifiers/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
const maybe = Date.now() > 0 ? it : it.skip;
const cases = _store(it.each(_each([['stored', 'again']])));
beforeEach(_hook(how => log(how), "beforeEach 5:1 (how)"));
_table(maybe.each(_each(['conditional']))('a', how => {}), "6:1 (how)", "a");
_table(_base.dbTest.each(_each(['local file']))('b', how => {}), "7:1 (how)", "b");
_table((_reuse(cases), cases('c', _callback((how, other) => {}))), "8:1 (how, other)", "c");
_table((_reuse(cases), cases('d', _callback((other, how) => {}))), "9:1 (other, how)", "d");
_table(it.skip.each(_each(['skipped']))('e', how => {}), "10:1 (how)", "e");
describe('later', () => _table((_reuse(cases), cases('f', _callback(how => {}))), "11:25 (how)", "f"));