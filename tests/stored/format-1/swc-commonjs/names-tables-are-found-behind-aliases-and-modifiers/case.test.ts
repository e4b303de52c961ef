let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));const log = (...parts) => { console.log('#' + ++logged + '@names-tables-are-found-behind-aliases-and-modifiers/case.test.ts ' + parts.map((part) => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };import { dbTest } from './base';

const maybe = Date.now() > 0 ? it : it.skip;
const cases = it.each([['stored', 'again']]);
beforeEach((how) => log(how));
maybe.each(['conditional'])('a', (how) => {});
dbTest.each(['local file'])('b', (how) => {});
cases('c', (how, other) => {});
cases('d', (other, how) => {});
it.skip.each(['skipped'])('e', (how) => {});
describe('later', () => cases('f', (how) => {}));

