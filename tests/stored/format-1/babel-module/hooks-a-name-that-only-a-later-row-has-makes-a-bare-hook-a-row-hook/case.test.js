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
  console.log('#' + ++logged + '@hooks-a-name-that-only-a-later-row-has-makes-a-bare-hook-a-row-hook/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook(region => {
  log(region);
}, "beforeEach 1:395 (region)"));
_table(it.each(_each([{
  os: 'ios'
}, {
  os: 'web',
  region: 'eu'
}]))('runs on $os', () => {}), "4:1 ()", "runs on $os");