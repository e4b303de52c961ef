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
  console.log('#' + ++logged + '@jest-done-works-beside-row-names-and-is-not-waited-for-when-the-hook-does-not-run/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((done, n) => {
  setTimeout(() => {
    log('hook', n);
    done(n === 2 ? new Error('told so') : undefined);
  }, 5);
}, "beforeEach 1:372 (done, n)"));
it('plain', () => log('plain'));
_table(it.each(_each([1, 2]))('row %s', n => log('test', n)), "8:1 (n)", "row %s");