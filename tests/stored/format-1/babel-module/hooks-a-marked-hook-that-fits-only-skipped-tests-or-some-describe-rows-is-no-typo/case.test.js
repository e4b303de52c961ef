import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  marked: _marked,
  table: _table
} = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@hooks-a-marked-hook-that-fits-only-skipped-tests-or-some-describe-rows-is-no-typo/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { withArgs } from 'each-hooks';
beforeEach(_hook(withArgs(_marked(platform => log('never'), "3:12 (platform)")), "beforeEach"));
_table(it.skip.each(_each(['ios']))('row', platform => {}), "4:1 (platform)", "row");
_table(describe.each(_each([{
  db: 'pg'
}, {}]))('block %#', () => {
  beforeEach(_hook(withArgs(_marked(db => log(db), "6:14 (db)")), "beforeEach"));
  it('test', () => {});
}), "5:1 ()", "block %#");