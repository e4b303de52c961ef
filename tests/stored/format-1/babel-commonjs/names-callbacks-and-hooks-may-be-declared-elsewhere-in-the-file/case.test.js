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
  console.log('#' + ++logged + '@names-callbacks-and-hooks-may-be-declared-elsewhere-in-the-file/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
function prepare(size) {
  log(size);
}
const check = (colour, size) => {};
beforeEach(_hook(prepare, "beforeEach 5:1 (size)"));
_table(it.each(_each([['red', 3]]))('row', check), "6:1 (colour, size)", "row");