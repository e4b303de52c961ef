let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));const log = (...parts) => { console.log('#' + ++logged + '@jest-a-second-copy-of-the-runtime-after-reset-modules-changes-nothing/case.test.ts ' + parts.map((part) => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };beforeEach((n) => log('early', n));
jest.resetModules();
require('./late').use(log);
it.each([1, 2])('row', (n) => {
  jest.resetModules();
});

