import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@jest-a-generator-works-as-a-row-hook/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook(function* (n) {
  log(yield Promise.resolve(n * 2));
}, "beforeEach 1:364 (n)"));
_table(it.each(_each([1]))('row', n => log('test')), "4:1 (n)", "row");