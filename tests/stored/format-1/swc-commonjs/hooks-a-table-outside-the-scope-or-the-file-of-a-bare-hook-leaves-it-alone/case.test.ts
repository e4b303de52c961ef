let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));const log = (...parts) => { console.log('#' + ++logged + '@hooks-a-table-outside-the-scope-or-the-file-of-a-bare-hook-leaves-it-alone/case.test.ts ' + parts.map((part) => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };import { declare } from './tables';

const native = (argument) => {
  log(typeof argument);
  if (argument.task === undefined) argument();
};
describe('without', () => {
  beforeEach((platform) => native(platform));
  afterEach((other) => native(other));
  declare();
});
describe('with', () => it.each(['ios'])('row', (platform) => {}));

