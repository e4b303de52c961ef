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
  console.log('#' + ++logged + '@names-leading-underscores-are-ignored-unless-a-row-has-both-spellings/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((platform, __version, _) => log(platform, __version, _), "beforeEach 1:397 (platform, __version, _)"));
_table(it.each(_each([['ios', 17, 'x']]))('row', (_platform, version, _) => {}), "2:1 (_platform, version, _)", "row");
describe('both', () => {
  beforeEach(_hook((id, _id) => log(id, _id), "beforeEach 4:3 (id, _id)"));
  _table(it.each(_each([{
    _id: 'stored',
    id: 'shown'
  }]))('row', ({
    _id
  }) => {}), "5:3 ({ _id })", "row");
});