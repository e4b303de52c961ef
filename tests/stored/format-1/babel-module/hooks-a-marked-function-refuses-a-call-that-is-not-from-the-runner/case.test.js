import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  marked: _marked,
  table: _table
} = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@hooks-a-marked-function-refuses-a-call-that-is-not-from-the-runner/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { withArgs } from 'each-hooks';
const start = withArgs(_marked(n => log(n), "3:15 (n)")); // here
_table(it.each(_each([1]))('row', n => start(n)), "4:1 (n)", "row");