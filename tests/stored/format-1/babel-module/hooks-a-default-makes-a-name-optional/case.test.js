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
  console.log('#' + ++logged + '@hooks-a-default-makes-a-name-optional/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((locale = 'en') => log('parameter', locale), "beforeEach 1:365 (locale?)"));
beforeEach(_hook(({
  locale = 'fr'
}) => log('key', locale), "beforeEach 2:1 ({ locale? })"));
afterEach(_hook(({
  locale
} = {}) => log('pattern', locale), "afterEach 3:1 ({ locale }?)"));
it('plain', () => {});
_table(it.each(_each(['de']))('row', locale => {}), "5:1 (locale)", "row");