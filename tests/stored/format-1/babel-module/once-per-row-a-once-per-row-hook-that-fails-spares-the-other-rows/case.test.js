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
  console.log('#' + ++logged + '@once-per-row-a-once-per-row-hook-that-fails-spares-the-other-rows/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeAll(_hook(db => {
  if (db === 'pg') throw new Error('no server');
}, "beforeAll 1:393 (db)"));
afterAll(_hook(db => log('after', db), "afterAll 4:1 (db)"));
_table(describe.each(_each(['pg', 'lite']))('%s', db => it('test', () => log('test', db))), "5:1 (db)", "%s");