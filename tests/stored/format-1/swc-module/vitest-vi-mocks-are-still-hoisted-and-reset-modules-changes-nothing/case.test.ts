let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));const log = (...parts) => { console.log('#' + ++logged + '@vitest-vi-mocks-are-still-hoisted-and-reset-modules-changes-nothing/case.test.ts ' + parts.map((part) => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };import { name } from './real';

beforeEach((n) => log(n, name()));
it.each([1, 2])('row', (n) => {
  vi.resetModules();
});
vi.mock('./real', () => ({ name: () => 'mocked' }));

