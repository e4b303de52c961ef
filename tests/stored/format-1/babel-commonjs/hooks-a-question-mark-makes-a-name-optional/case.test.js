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
  console.log('#' + ++logged + '@hooks-a-question-mark-makes-a-name-optional/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((0, _eachHooks.withArgs)(_marked(function (platform, version) {
  log(platform, version);
}, "4:3 (platform, version?)")), "beforeEach"));
_table(it.each(_each(['ios']))('row', platform => {}), "8:1 (platform)", "row");