"use strict";

const {
  each: _each,
  hook: _hook,
  table: _table
} = require("each-hooks/runtime").forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@jest-row-hooks-share-this-with-the-other-hooks/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook(function (n) {
  this.value = n;
}, "beforeEach 1:337 (n)"));
afterEach(function () {
  log(this.value);
});
_table(it.each(_each([1, 2]))('row', n => {}), "7:1 (n)", "row");