"use strict";

var _base = require("./base");
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@hooks-an-exported-marked-hook-sees-the-outcome-in-a-file-that-is-not-transformed/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
afterEach((0, _base.report)(log));
it('fails', () => {
  throw new Error('thrown');
});
it('passes', () => {});