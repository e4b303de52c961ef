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
  console.log('#' + ++logged + '@jest-the-names-of-jest-never-make-a-row-hook/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook(done => {
  log(typeof done);
  done();
}, "beforeEach 1:372 (done)"));
beforeEach(_hook(cb => {
  log(typeof cb);
  cb();
}, "beforeEach 5:1 (cb)"));
beforeEach(_hook(callback => {
  log(typeof callback);
  callback();
}, "beforeEach 9:1 (callback)"));
beforeEach(_hook(next => {
  log(typeof next);
  next();
}, "beforeEach 13:1 (next)"));
beforeEach(_hook(finished => {
  log(typeof finished);
  finished();
}, "beforeEach 17:1 (finished)"));
_table(it.each(_each([{
  done: 1,
  cb: 2,
  callback: 3,
  next: 4
}]))('row', () => {}), "21:1 ()", "row");