import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
import { jest } from '@jest/globals';
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@jest-a-retry-comes-after-the-other-rows-and-gets-its-own-row/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
jest.retryTimes(1);
let tries = 0;
beforeEach(_hook((n, testInfo) => log(n, testInfo.attempt), "beforeEach 3:1 (n, testInfo)"));
_table(it.each(_each([1, 2, 3]))('row %s', n => {
  if (n === 1 && tries++ === 0) throw new Error('flaky');
}), "4:1 (n)", "row %s");