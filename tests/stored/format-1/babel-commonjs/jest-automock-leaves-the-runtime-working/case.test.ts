let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));const log = (...parts) => { console.log('#' + ++logged + '@jest-automock-leaves-the-runtime-working/case.test.ts ' + parts.map((part) => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };import { withArgs } from 'each-hooks';
import { name } from './real';

jest.enableAutomock();
beforeEach(withArgs((n) => log(n, name())));
it.each([1])('row', (n) => {});

