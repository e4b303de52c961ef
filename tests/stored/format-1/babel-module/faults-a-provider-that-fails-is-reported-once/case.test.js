import { forFile as _forFile } from "each-hooks/runtime";
const {
  hook: _hook,
  marked: _marked
} = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@faults-a-provider-that-fails-is-reported-once/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { extend, withArgs } from 'each-hooks';
extend({
  name: 'broken',
  resolve: {
    db() {
      log('built');
      throw new Error('no server');
    }
  }
});
beforeEach(_hook(withArgs(_marked(db => log('never'), "12:12 (db)")), "beforeEach"));
afterEach(_hook(withArgs(_marked(db => log('never'), "13:11 (db)")), "afterEach"));
it('test', () => {});