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
  console.log('#' + ++logged + '@jest-a-library-that-wraps-hooks-still-surrounds-a-row-hook/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
const original = globalThis.beforeEach;
globalThis.beforeEach = fn => original(_hook(fn.length > 0 ? done => {
  log('wrapper');
  fn(done);
} : () => (log('wrapper'), fn()), "beforeEach"));
beforeEach(_hook(async n => {
  await sleep(5);
  log('hook', n);
}, "beforeEach 11:1 (n)"));
_table(it.each(_each([1]))('row', n => log('test')), "15:1 (n)", "row");