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
  console.log('#' + ++logged + '@hooks-equal-titles-each-get-their-own-row/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
let prepared;
beforeEach(_hook(n => {
  prepared = n;
}, "beforeEach 2:1 (n)"));
for (const rows of [[1, 2], [3, 4]]) _table(it.each(_each(rows))('same', n => log(prepared, n)), "9:3 (n)", "same");