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
  console.log('#' + ++logged + '@hooks-a-hook-does-not-run-for-a-test-whose-row-has-none-of-its-names/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook(platform => log('hook', platform), "beforeEach 1:359 (platform)"));
it('plain', () => log('plain'));
_table(it.each(_each([1]))('unrelated', n => log('unrelated')), "3:1 (n)", "unrelated");
_table(it.each(_each(['ios']))('related', platform => {}), "4:1 (platform)", "related");