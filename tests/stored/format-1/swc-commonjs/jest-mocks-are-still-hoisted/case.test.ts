let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));const log = (...parts) => { console.log('#' + ++logged + '@jest-mocks-are-still-hoisted/case.test.ts ' + parts.map((part) => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };import { name } from './real';

beforeEach((n) => log(n, name()));
it.each([1])('row', (n) => {});
jest.mock('./real', () => ({ name: () => 'mocked' }));

