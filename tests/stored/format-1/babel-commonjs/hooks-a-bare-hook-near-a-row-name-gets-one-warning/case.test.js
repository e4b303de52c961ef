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
  console.log('#' + ++logged + '@hooks-a-bare-hook-near-a-row-name-gets-one-warning/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
const finish = argument => {
  if (argument.task === undefined) argument();
};
_table(describe.each(_each([1, 2]))('block %s', () => {
  beforeEach(_hook(platfrom => finish(platfrom), "beforeEach 5:3 (platfrom)")); // here
  beforeEach(_hook(d => finish(d), "beforeEach 6:3 (d)"));
  _table(it.each(_each([['ios', 1], ['android', 2]]))('row %s', (platform, n) => {}), "7:3 (platform, n)", "row %s");
}), "4:1 ()", "block %s");